// One step down the chain of ever smaller pictures that bloom is made of.
#include "sky/daylight.glsl"

layout(binding = 0) uniform sampler2D source;

uniform vec2 texel; // Of the target.
uniform int isFirst;

in vec2 uv;

out vec4 colour;

void main() {
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 4; i++) {
        vec3 found = textureLod(source, uv + (vec2(i & 1, i >> 1) - 0.5) * texel * (isFirst == 1 ? 0.5 : 1.0), 0.0).rgb;
        // One glint must not flash over the whole picture.
        sum += isFirst == 1 ? clamp(found * exposure, 0.0, 60.0) : found;
    }
    colour = vec4(0.25 * sum, 1.0);
}
