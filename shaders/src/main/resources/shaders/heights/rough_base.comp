// A generated base, with bumps finer than its grid. They grow with height, and leave the beaches smooth.
// Projects store only their seed, so a change here changes their ground.
#include "common/noise.glsl"
#include "heights/down.glsl"

uniform ivec3 cornerAndLevel;
uniform ivec2 lastSample;
uniform int seed;
uniform float cellMetres;

float bumpAt(int column, float height) {
    ivec2 at = cornerAndLevel.xy + ivec2(column, gl_GlobalInvocationID.y);
    vec2 metres = vec2(clamp(at << cornerAndLevel.z, ivec2(0), lastSample)) * cellMetres;
    float bumps = 0.32 * gradientNoise(metres / 17.0, uint(seed) + 91u) + 0.08 * gradientNoise(metres / 5.3, uint(seed) + 92u);
    return bumps * (0.3 + 0.7 * smoothstep(1.0, 6.0, height) + 1.2 * smoothstep(200.0, 600.0, height));
}

void main() {
    if (isInTarget()) {
        vec4 heights = baseHeights();
        for (int i = 0; i < 4; i++) {
            precise float rough = heights[i] + bumpAt(4 * int(gl_GlobalInvocationID.x) + i, heights[i]);
            heights[i] = rough;
        }
        store(heights);
    }
}
