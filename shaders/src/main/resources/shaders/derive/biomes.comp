// Shares out among the biomes what paint has left. Each biome's plane starts as its paint.
#define ON_LATTICE
#include "rules/functions.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

// For each rule, strongest first, the plane of its biome.
layout(std140, binding = 6) uniform RulePlanes {
    ivec4 rulePlanes[256];
};

// For each group, and in it each biome: whether that has any weight. All who write a word write the same.
layout(std430, binding = 2) writeonly buffer Presence {
    uint presence[];
};

uniform ivec2 biomePlanes; // The first, and how many.
uniform int defaultPlane;

void mark(int plane) {
    int group = int(gl_WorkGroupID.y * gl_NumWorkGroups.x + gl_WorkGroupID.x);
    presence[group * biomePlanes.y + plane - biomePlanes.x] = 1u;
}

void give(int plane, Site site, float weight) {
    planes[plane * planeSize + site.index] += weight;
    if (weight > 0.0) {
        mark(plane);
    }
}

void main() {
    if (!isInArea(ownSample())) {
        return;
    }
    Site site = siteAtSample(ownSample());
    float left = 1.0;
    for (int plane = biomePlanes.x; plane < biomePlanes.x + biomePlanes.y; plane++) {
        float paint = readPlane(plane, site);
        left -= paint;
        if (paint > 0.0) {
            mark(plane);
        }
    }
    // Rounding must not leave a trace of the rules under full paint.
    left = left < 1e-4 ? 0.0 : left;
    float values[RULE_ROOM];
    evaluateRules(site, values);
    for (int rule = 0; rule < RULE_COUNT; rule++) {
        float taken = left * rule_share(values[rule]);
        give(rulePlanes[rule].x, site, taken);
        left -= taken;
    }
    give(defaultPlane, site, left);
}
