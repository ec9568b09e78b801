// A card for each probe near the eye, for the view that shows them.
#include "probes/window.glsl"

layout(binding = 10) uniform sampler2D probeGround;

uniform mat4 clipFromEye;
uniform int across;

out vec2 inDisc;
flat out vec3 centre;

void main() {
    int index = gl_VertexID / 3;
    ivec2 probe = ivec2(eyeInMap / PROBE_METRES) + ivec2(index % across, index / across % across) - across / 2;
    vec2 inMap = (vec2(probe) + 0.5) * PROBE_METRES;
    float ground = textureLod(probeGround, inMap / MAP_METRES + 0.5 / float(SCENE_SIDE), 0.0).r;
    centre = vec3(inMap.x - eyeInMap.x, ground + LAYER_METRES[index / (across * across)] - eye.y, inMap.y - eyeInMap.y);
    inDisc = vec2[](vec2(0.0, -2.0), vec2(1.74, 1.0), vec2(-1.74, 1.0))[gl_VertexID % 3];
    gl_Position = clipFromEye * vec4(centre + 0.4 * (normalize(viewRight) * inDisc.x + normalize(viewDown) * inDisc.y), 1.0);
}
