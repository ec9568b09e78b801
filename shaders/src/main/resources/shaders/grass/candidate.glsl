// Where blades may stand. The world is covered by a fine grid, and each level up keeps one candidate of four, so a blade
// depends on its place alone, and those that are left far away are among those that are seen from near.
#include "common/hash.glsl"

const int TOP_LEVEL = 6;
const float SPACING_METRES = 200.0 / 4096.0;
const float MOST_PER_SQUARE_METRE = 1.0 / (SPACING_METRES * SPACING_METRES);

struct Candidate {
    ivec2 cell;
    uint bits;
    float rank; // It stands wherever more than this share of all candidates do.
};

ivec2 keptQuarter(ivec2 square, int level) {
    uint bits = hashCell(square, 77u + uint(level));
    return ivec2(bits & 1u, (bits >> 1) & 1u);
}

Candidate candidateOf(ivec2 square, int level) {
    ivec2 cell = square;
    int top = level;
    bool isKept = true;
    // One hash a step: down to the finest cell while there are levels below, and then up.
    for (int step = 0; step < TOP_LEVEL; step++) {
        bool goesDown = step < level;
        ivec2 quarter = keptQuarter(goesDown ? cell : square >> 1, goesDown ? level - step : step + 1);
        cell = goesDown ? 2 * cell + quarter : cell;
        isKept = isKept && (goesDown || quarter == (square & 1));
        top += int(isKept && !goesDown);
        square = goesDown ? square : square >> 1;
    }
    uint bits = hashCell(cell, 3u);
    return Candidate(cell, bits, exp2(-2.0 * float(top)) * mix(top == TOP_LEVEL ? 0.0 : 0.25, 1.0, unitFloat(mixBits(bits))));
}

// The way to the nearest of some scattered points, in cells, and that point's random bits.
vec2 clumpOf(vec2 place, out uint bits) {
    vec2 corner = floor(place - 0.5);
    vec2 nearest = vec2(9.0);
    bits = 0u;
    for (int i = 0; i < 4; i++) {
        vec2 cell = corner + vec2(i & 1, i >> 1);
        uint own = hashCell(ivec2(cell), 9u);
        vec2 way = cell + 0.15 + 0.7 * unitPair(own) - place;
        bits = dot(way, way) < dot(nearest, nearest) ? own : bits;
        nearest = dot(way, way) < dot(nearest, nearest) ? way : nearest;
    }
    return nearest;
}
