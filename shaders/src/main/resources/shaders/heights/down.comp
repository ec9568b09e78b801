// Samples the rows that across.comp made at the window's rows.
#include "common/fetch.glsl"
#include "heights/spline.glsl"

layout(binding = 1) uniform usamplerBuffer rows;
layout(binding = 2) uniform usamplerBuffer taps;

void main() {
    if (!isInTarget()) {
        return;
    }
    ivec2 tap = ivec2(texelFetch(taps, int(gl_GlobalInvocationID.y)).xy);
    int quads = quadsAndRows.x;
    int at = tap.x * quads + int(gl_GlobalInvocationID.x);
    vec4 first = fetchVec4(rows, at);
    vec4 second = fetchVec4(rows, at + quads);
    vec4 third = fetchVec4(rows, at + 2 * quads);
    vec4 fourth = fetchVec4(rows, at + 3 * quads);
    store(splines(first, second, third, fourth, vec4(intBitsToFloat(tap.y))));
}
