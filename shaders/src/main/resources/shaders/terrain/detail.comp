// Makes the repeating detail textures. Every channel has a mean of about one half.
#include "common/noise.glsl"
#include "common/ramps.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(rgba8, binding = 1) writeonly uniform image2D rock; // Rock, its slope, and soft patches.
layout(rgba8, binding = 2) writeonly uniform image2D fluids; // The slope of ripples, clouds, and foam.

const float SIDE = 512.0;

// The value, and slopes that weigh every octave by `gain`.
vec3 octaves(vec2 uv, int firstCells, int count, float gain, uint seed) {
    vec3 sum = vec3(0.0);
    float weight = 1.0;
    for (int octave = 0; octave < count; octave++) {
        int cells = firstCells << octave;
        sum += weight * noiseWithSlope(uv * float(cells) + 0.37 * float(octave), cells - 1, seed + uint(octave));
        weight *= gain;
    }
    return sum;
}

// Tilted slabs with cracks between them, at two sizes.
vec3 slabs(vec2 uv, vec2 warp) {
    vec3 sum = vec3(0.0);
    for (int size = 0; size < 2; size++) {
        int cells = size == 0 ? 8 : 32;
        vec3 found = cellDistances((uv + warp * 0.03) * vec2(cells, 2 * cells), cells - 1, 70u + uint(size));
        vec2 tilt = fract(found.z * vec2(17.0, 131.0)) - 0.5;
        float crack = smoothFall(0.0, 0.09, found.y - found.x) * smoothstep(-0.2, 0.4, warp.x);
        sum += vec3(0.2 * (found.z - 0.5) - 0.22 * crack + 0.01, 0.4 * tilt) * (size == 0 ? 1.0 : 0.6);
    }
    return sum;
}

void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    vec2 uv = (vec2(texel) + 0.5) / SIDE;

    vec3 rough = octaves(uv, 4, 7, 0.72, 30u);
    vec3 slab = slabs(uv, vec2(rough.x, octaves(uv, 4, 5, 0.6, 40u).x));
    float patches = octaves(uv, 8, 6, 0.75, 50u).x;
    imageStore(rock, texel, 0.5 + vec4(slab + vec3(0.14, 0.08, 0.08) * rough, 0.25 * patches));

    vec3 ripples = octaves(uv, 8, 4, 0.7, 60u);
    float clouds = octaves(uv, 4, 7, 0.56, 80u).x;
    float froth = octaves(uv, 16, 5, 0.85, 10u).x;
    imageStore(fluids, texel, 0.5 + vec4(0.16 * ripples.yz, 0.42 * clouds, 0.3 * froth));
}
