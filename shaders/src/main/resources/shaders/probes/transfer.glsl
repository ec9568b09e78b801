// What a probe keeps. None of it depends on the hour.
#include "probes/window.glsl"

struct Transfer {
    vec4 sky; // How much of it shows above; and how much more light comes from the east, and from the south.
    vec4 upperColour; // Of what bounces light to it from above,
    vec4 upperNormal; // and which way that faces.
    vec4 lowerColour;
    vec4 lowerNormal;
};

layout(std430, binding = 0) buffer Transfers {
    Transfer transfers[];
};

int probeIndex(ivec3 probe) {
    return (probe.z * PROBE_SIDE + probe.y) * PROBE_SIDE + probe.x;
}
