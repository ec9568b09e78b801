#include "common/hash.glsl"

// One multiplication is all the mixing that a gradient needs, and noise is most of what rules cost.
vec2 gradientOf(uint columnBits, uint rowBits) {
    uint bits = columnBits ^ rowBits;
    bits = (bits ^ (bits >> 15)) * 0x2C1B3C6Du;
    return vec2(int(bits), int(bits << 12)) / 2147483648.0;
}

// Gradient noise from about -1 to 1 in x, with its derivatives in y and z.
// It repeats every wrapMask + 1 cells, a power of two; a mask of -1 never repeats.
vec3 noiseWithSlope(vec2 position, int wrapMask, uint seed) {
    vec2 corner = floor(position);
    ivec2 cell = ivec2(corner);
    vec2 f = position - corner;
    vec2 ease = f * f * f * (f * (f * 6.0 - 15.0) + 10.0);
    vec2 easeSlope = 30.0 * f * f * (f * (f - 2.0) + 1.0);
    uvec2 columns = uvec2(ivec2(cell.x, cell.x + 1) & wrapMask) * 0x9E3779B1u;
    uvec2 rows = uvec2(ivec2(cell.y, cell.y + 1) & wrapMask) * 0x85EBCA77u + seed * 0xC2B2AE3Du;
    vec2 ga = gradientOf(columns.x, rows.x);
    vec2 gb = gradientOf(columns.y, rows.x);
    vec2 gc = gradientOf(columns.x, rows.y);
    vec2 gd = gradientOf(columns.y, rows.y);
    vec3 a = vec3(dot(ga, f), ga);
    vec3 b = vec3(dot(gb, f - vec2(1.0, 0.0)), gb);
    vec3 c = vec3(dot(gc, f - vec2(0.0, 1.0)), gc);
    vec3 d = vec3(dot(gd, f - vec2(1.0, 1.0)), gd);
    vec3 north = a + (b - a) * ease.x;
    vec3 south = c + (d - c) * ease.x;
    vec3 blended = north + (south - north) * ease.y;
    blended.yz += easeSlope * vec2(mix(b.x - a.x, d.x - c.x, ease.y), south.x - north.x);
    return 1.8 * blended;
}

float gradientNoise(vec2 position, uint seed) {
    return noiseWithSlope(position, -1, seed).x;
}

// The distances to the nearest and second nearest of some scattered points, and a random number of the nearest.
vec3 cellDistances(vec2 position, int wrapMask, uint seed) {
    vec2 corner = floor(position);
    vec3 found = vec3(8.0, 8.0, 0.0);
    for (int i = 0; i < 9; i++) {
        ivec2 offset = ivec2(i % 3, i / 3) - 1;
        uint bits = hashCell((ivec2(corner) + offset) & wrapMask, seed);
        float away = length(vec2(offset) + unitPair(bits) - (position - corner));
        found = away < found.x ? vec3(away, found.x, unitFloat(bits << 5)) : vec3(found.x, min(found.y, away), found.z);
    }
    return found;
}
