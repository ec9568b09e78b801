// Samples each row of the grid at the window's columns.
#include "common/fetch.glsl"
#include "heights/spline.glsl"

layout(binding = 1) uniform usamplerBuffer part;
layout(binding = 2) uniform usamplerBuffer tapPairs;

uniform int partColumns;

vec4 partAt(ivec4 at) {
    return vec4(fetchFloat(part, at.x), fetchFloat(part, at.y), fetchFloat(part, at.z), fetchFloat(part, at.w));
}

void main() {
    if (isInTarget()) {
        ivec4 first = ivec4(texelFetch(tapPairs, 2 * int(gl_GlobalInvocationID.x)));
        ivec4 second = ivec4(texelFetch(tapPairs, 2 * int(gl_GlobalInvocationID.x) + 1));
        ivec4 at = ivec4(first.xz, second.xz) + int(gl_GlobalInvocationID.y) * partColumns;
        vec4 fractions = intBitsToFloat(ivec4(first.yw, second.yw));
        store(splines(partAt(at), partAt(at + 1), partAt(at + 2), partAt(at + 3), fractions));
    }
}
