// Shows each surface's own colour.
#include "sky/daylight.glsl"

layout(binding = 1) uniform sampler2D albedos;

out vec4 light;

void main() {
    vec3 root = texelFetch(albedos, ivec2(gl_FragCoord.xy), 0).rgb;
    light = vec4(1.5 * root * root / exposure, 1.0);
}
