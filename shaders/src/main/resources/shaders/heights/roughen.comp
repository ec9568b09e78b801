// Gives a generated base bumps finer than its grid. They grow with height, and leave the beaches smooth.
// This is not stored, so a change here changes the ground of saved worlds.
#include "common/noise.glsl"

layout(local_size_x = 32, local_size_y = 8) in;

layout(std430, binding = 0) buffer Heights {
    vec4 heights[];
};

// The finest samples of the columns, then of the rows.
layout(binding = 1) uniform usamplerBuffer finestSamples;

uniform ivec2 quadsAndRows;
uniform int firstQuad;
uniform int seed;
uniform float cellMetres;

float bumpAt(vec2 metres, float height) {
    float bumps = 0.32 * gradientNoise(metres / 17.0, uint(seed) + 91u);
    bumps += 0.08 * gradientNoise(metres / 5.3, uint(seed) + 92u);
    return bumps * (0.3 + 0.7 * smoothstep(1.0, 6.0, height) + 1.2 * smoothstep(200.0, 600.0, height));
}

void main() {
    ivec2 quad = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(quad, quadsAndRows))) {
        return;
    }
    int at = firstQuad + quad.y * quadsAndRows.x + quad.x;
    vec4 four = heights[at];
    int row = int(texelFetch(finestSamples, 4 * quadsAndRows.x + quad.y).x);
    for (int i = 0; i < 4; i++) {
        int column = int(texelFetch(finestSamples, 4 * quad.x + i).x);
        precise float rough = four[i] + bumpAt(vec2(column, row) * cellMetres, four[i]);
        four[i] = rough;
    }
    heights[at] = four;
}
