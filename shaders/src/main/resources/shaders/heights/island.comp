// An island: a ragged coast, lowlands, and a range of mountains cut by branching gullies.
// Projects store only their seed, so a change here changes their ground. Add a new generator instead.
#include "common/noise.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 0) writeonly buffer Heights {
    float heights[];
};

uniform ivec2 gridSize;
uniform int seed;
uniform vec2 worldMetres;

const float SEA_FLOOR = -45.0;

float noiseAt(vec2 position, int salt) {
    return gradientNoise(position + 0.31 * float(salt), mixBits(uint(seed)) + uint(salt));
}

float sideMetres() {
    return min(worldMetres.x, worldMetres.y);
}

// The large forms, smooth enough for their slope to steer the gullies.
float landform(vec2 metres) {
    vec2 centred = metres / worldMetres * 2.0 - 1.0;
    vec2 bent = centred + 0.2 * vec2(noiseAt(centred * 1.6, 1), noiseAt(centred * 1.6, 2));
    float coves = 0.2 * noiseAt(bent * 2.7, 3) + 0.1 * noiseAt(bent * 6.1, 4) + 0.035 * noiseAt(bent * 14.0, 5);
    float border = max(abs(centred.x), abs(centred.y));
    float inland = 1.0 - length(bent) / 0.82 + coves - smoothstep(0.82, 1.0, border) * 0.5;

    // Each octave of ridges rides on the crests of the one before, which makes spurs and leaves valleys smooth.
    float span = min(sideMetres() * 0.3, 3200.0);
    vec2 at = (bent * 0.5 * worldMetres) / span;
    float ridges = 0.0;
    float carrying = 1.0;
    for (int octave = 0; octave < 3; octave++) {
        float value = noiseAt(at * exp2(1.1 * float(octave)), 6 + octave);
        float crest = max(1.0 - 1.35 * sqrt(value * value + 0.004), 0.0);
        ridges += crest * crest * carrying * exp2(-1.25 * float(octave));
        carrying = 0.25 + 0.75 * crest;
    }
    float range = smoothstep(0.05, 1.0, inland + 0.22 * noiseAt(at * 0.9, 12));
    float mountains = range * (0.1 + 0.68 * ridges);
    float hills = smoothstep(0.0, 0.2, inland) * (0.06 + 0.055 * noiseAt(at * 3.3, 9) + 0.018 * noiseAt(at * 8.0, 10));
    // Some stretches of coast rise as bluffs, and others as beaches.
    float bluff = smoothstep(0.1, 0.5, noiseAt(at * 1.7, 11)) * smoothstep(0.004, 0.035, inland) * 0.055;
    float shore = inland > 0.0 ? min(inland * 110.0, 7.0 + inland * 10.0) : SEA_FLOOR * (1.0 - exp(inland * 4.5));
    return shore + (mountains + hills + bluff) * span * 0.24;
}

// Parallel ridges that run downhill, blended between scattered centres. Returns height and slope for a period of 1.
vec3 gullies(vec2 position, vec2 acrossSlope, uint salt) {
    vec2 corner = floor(position);
    vec2 wave = vec2(0.0);
    float total = 0.0;
    for (int i = 0; i < 16; i++) {
        ivec2 offset = ivec2(i & 3, i >> 2) - 1;
        vec2 jitter = unitPair(hashCell(ivec2(corner) + offset, salt)) - 0.5;
        vec2 away = position - corner - vec2(offset) - 0.8 * jitter;
        float weight = max(exp(-2.0 * dot(away, away)) - 0.006, 0.0);
        float phase = 2.0 * PI * dot(away, acrossSlope);
        wave += weight * vec2(cos(phase), -sin(phase));
        total += weight;
    }
    wave /= total;
    return vec3(wave.x, wave.y * 2.0 * PI * acrossSlope);
}

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(at, gridSize))) {
        return;
    }
    vec2 cell = worldMetres / vec2(gridSize - 1);
    vec2 metres = vec2(at) * cell;
    float height = landform(metres);
    float reach = sideMetres() / 300.0;
    vec2 slope = (vec2(landform(metres + vec2(reach, 0.0)), landform(metres + vec2(0.0, reach))) - height) / reach;

    float dry = smoothstep(2.0, 40.0, height);
    float steepness = min(length(slope), 0.8);
    float period = min(sideMetres() / 15.0, 700.0);
    // Each finer set follows the slope that the coarser ones left, so gullies branch.
    for (int octave = 0; octave < 5; octave++) {
        float strength = smoothstep(2.0, 4.0, period / cell.x) * dry * steepness * 0.18;
        vec2 acrossSlope = vec2(slope.y, -slope.x) / (length(slope) + 0.08);
        vec3 cut = gullies(metres / period, acrossSlope, mixBits(uint(seed)) + 20u + uint(octave));
        height += cut.x * strength * period;
        slope += cut.yz * strength;
        steepness *= 0.92;
        period *= 0.5;
    }
    heights[at.y * gridSize.x + at.x] = height;
}
