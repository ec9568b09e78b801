// Decides, for each cell of a grid, whether a biome's rule puts a decal in it.
#include "rules/functions.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

// Its place in ticks, whether it is there, and random bits.
layout(std430, binding = 3) writeonly buffer Sown {
    ivec4 sown[];
};

uniform int cellTicks;
uniform int layerSeed;
uniform int biomePlane;

void main() {
    ivec2 cell = ownSample();
    if (!isInArea(cell)) {
        return;
    }
    uint bits = hashCell(cell, uint(layerSeed));
    ivec2 ticks = cell * cellTicks + ivec2(unitPair(bits) * float(cellTicks));
    Site site = siteAt(ticks);
    float values[RULE_ROOM];
    evaluateRules(site, values);
    float chance = readNearest(biomePlane, site) * rule_share(values[0]);
    bool isThere = unitFloat(mixBits(bits + 1u)) < chance && all(lessThan(uvec2(ticks), uvec2(worldTicks)));
    sown[(cell.y - area.y) * area.z + cell.x - area.x] = ivec4(ticks, isThere, mixBits(bits + 2u));
}
