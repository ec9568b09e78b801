// One growth layer bids for cells of its tier. This is compiled for each rule, so it does no more than it must.
#define BY_BLOCKS
#include "growth/candidate.glsl"
#include "rules/functions.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

// For each cell, the best bid so far as its rank and its spot.
layout(std430, binding = 3) buffer Bids {
    uvec2 bids[];
};

layout(std430, binding = 4) writeonly buffer BidDetails {
    uvec4 bidDetails[]; // Its height, its rise as two halves, its layer's place in the table with its scale, its hash.
};

uniform int tierIndex;
uniform int layerSeed;
uniform int tablePlace;
uniform ivec2 biomeAndOverridePlanes;
uniform float chancePerCell;
uniform float footprintMetres;
uniform vec3 scales; // The least, the most, and the factor at the edge.

// How many times as dense a fully thickened layer is.
const float THICKEST = 4.0;

void main() {
    Tier tier = tiers[tierIndex];
    ivec2 square = ownSample();
    if (!hasCell(tier, square)) {
        return;
    }
    ivec2 cell = realCell(tier, square);
    uint bits = hashCell(cell, uint(layerSeed));
    ivec2 ticks = candidateTicks(tier, cell, bits);
    Site site = siteAt(ticks);
    float weight = readNearest(biomeAndOverridePlanes.x, site);
    // A plant also keeps off a hole's soft rim.
    float hole = readNearest(holePlane, site);
    weight = all(lessThan(uvec2(ticks), uvec2(worldTicks))) && hole < 0.25 ? weight : 0.0;
    float values[RULE_ROOM];
    evaluateRules(site, values);
    float density = weight * rule_share(values[0]);
    float brushed = readNearest(biomeAndOverridePlanes.y, site);
    float chance = density * chancePerCell * (1.0 + brushed * (brushed > 0.0 ? THICKEST - 1.0 : 1.0));
    uint rank = mixBits(bits + 1u) | 1u;
    int index = cellIndex(tier, square);
    uint rankToBeat = bids[index].x;
    if (unitFloat(mixBits(bits + 2u)) >= chance || rank <= rankToBeat) {
        return;
    }
    float size = float(int(bits >> 16) & 255) / 255.0;
    float scale = mix(scales.x, scales.y, size) * mix(scales.z, 1.0, smoothstep(0.05, 0.8, density));
    int footprint = int(max(footprintMetres * scale * 100.0, 1.0));
    ivec2 inSquare = (ticks - (square << cellShift(tier))) >> (cellShift(tier) - 8);
    bids[index] = uvec2(rank, inSquare.x | inSquare.y << 8 | footprint << 16);
    int placeAndScale = tablePlace << 12 | clamp(int(scale * 256.0 + 0.5), 1, 4095);
    ivec2 rise = ivec2(clamp(site.landform.yz, -1.0, 1.0) * RISE_STEPS);
    bidDetails[index] = uvec4(floatBitsToUint(site.landform.x), (rise.x & 0xFFFF) | rise.y << 16, placeAndScale, bits);
}
