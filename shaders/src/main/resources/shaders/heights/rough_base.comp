// A generated base, with bumps finer than its grid: gentle on level ground, craggy on steep.
#include "common/noise.glsl"
#include "heights/bicubic.glsl"

uniform int level;
uniform ivec2 lastSample;
uniform int seed;
uniform float cellMetres;
uniform float gridMetres;

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(at, window.zw))) {
        return;
    }
    vec3 found = sampleGrid(at);
    vec2 metres = vec2(clamp((window.xy + at) << level, ivec2(0), lastSample)) * cellMetres;
    float steep = smoothstep(0.6, 1.2, length(found.yz) / gridMetres);
    float broad = gradientNoise(metres / 17.0, uint(seed) + 91u);
    float fine = gradientNoise(metres / 5.3, uint(seed) + 92u);
    float bumps = mix(0.3 * broad + 0.07 * fine, 1.0 - 3.0 * abs(broad) + 0.6 * fine, steep);
    heights[firstWord + at.y * window.z + at.x] = found.x + bumps * mix(0.3, 1.0, smoothstep(1.0, 6.0, found.x));
}
