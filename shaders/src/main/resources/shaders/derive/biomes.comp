// Shares out among the biomes what paint has left. Each biome's plane starts as its paint.
#define ON_LATTICE
#include "rules/functions.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

// For each rule, strongest first, the plane of its biome.
layout(std140, binding = 6) uniform RulePlanes {
    ivec4 rulePlanes[256];
};

uniform ivec2 biomePlanes; // The first, and how many.
uniform int defaultPlane;

void main() {
    if (!isInArea()) {
        return;
    }
    float left = 1.0;
    for (int plane = biomePlanes.x; plane < biomePlanes.x + biomePlanes.y; plane++) {
        left -= planes[indexOf(plane, ownSample())];
    }
    // Rounding must not leave a trace of the rules under full paint.
    left = left < 1e-4 ? 0.0 : left;
    float values[RULE_ROOM];
    evaluateRules(siteAtSample(ownSample()), values);
    for (int rule = 0; rule < RULE_COUNT; rule++) {
        float taken = left * rule_share(values[rule]);
        if (taken > 0.0) {
            planes[indexOf(rulePlanes[rule].x, ownSample())] += taken;
        }
        left -= taken;
    }
    planes[indexOf(defaultPlane, ownSample())] += left;
}
