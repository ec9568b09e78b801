#include "common/hash.glsl"

vec2 gradientAt(ivec2 cell, int wrapMask, uint seed) {
    return unitPair(hashCell(cell & wrapMask, seed)) * 2.0 - 1.0;
}

// Gradient noise from about -1 to 1 in x, with its derivatives in y and z.
// It repeats every wrapMask + 1 cells, a power of two; a mask of -1 never repeats.
vec3 noiseWithSlope(vec2 position, int wrapMask, uint seed) {
    vec2 corner = floor(position);
    ivec2 cell = ivec2(corner);
    vec2 f = position - corner;
    vec2 ease = f * f * f * (f * (f * 6.0 - 15.0) + 10.0);
    vec2 easeSlope = 30.0 * f * f * (f * (f - 2.0) + 1.0);
    vec2 ga = gradientAt(cell, wrapMask, seed);
    vec2 gb = gradientAt(cell + ivec2(1, 0), wrapMask, seed);
    vec2 gc = gradientAt(cell + ivec2(0, 1), wrapMask, seed);
    vec2 gd = gradientAt(cell + ivec2(1, 1), wrapMask, seed);
    vec3 a = vec3(dot(ga, f), ga);
    vec3 b = vec3(dot(gb, f - vec2(1.0, 0.0)), gb);
    vec3 c = vec3(dot(gc, f - vec2(0.0, 1.0)), gc);
    vec3 d = vec3(dot(gd, f - vec2(1.0, 1.0)), gd);
    vec3 blended = mix(mix(a, b, ease.x), mix(c, d, ease.x), ease.y);
    blended.yz += easeSlope * vec2(mix(b.x - a.x, d.x - c.x, ease.y), mix(c.x - a.x, d.x - b.x, ease.x));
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
