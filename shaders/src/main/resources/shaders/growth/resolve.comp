// Keeps the plants of one tier whose footprints are clear. A plant yields to any kept plant of an earlier tier, and
// to any bidder of its own tier that ranks higher. No footprint is wider than its cell, so 3 by 3 cells are enough.
#include "growth/cells.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(std430, binding = 3) readonly buffer Bids {
    uvec2 bids[];
};

uniform int tierIndex;

// Covers the rounding of floats, so that no check in doubles finds an overlap.
const float MARGIN_METRES = 0.001;

bool overlaps(ivec2 ticks, float footprint, Tier tier, ivec2 cell, uint spot) {
    vec2 away = vec2(spotTicks(tier, cell, spot) - ticks) * TICK_METRES;
    float needed = footprint + spotFootprint(spot) + MARGIN_METRES;
    return spot != 0u && hasCell(tier, cell) && dot(away, away) < needed * needed;
}

void main() {
    Tier tier = tiers[tierIndex];
    ivec2 own = tier.cells.xy + ivec2(gl_GlobalInvocationID.xy);
    if (!hasCell(tier, own)) {
        return;
    }
    uvec2 bid = bids[cellIndex(tier, own)];
    ivec2 ticks = spotTicks(tier, own, bid.y);
    float footprint = spotFootprint(bid.y);
    bool isClear = true;
    // The plants of a thinned tier are too far apart to meet, and too far away for it to show.
    if (bid.y != 0u && tier.thinning == 0) {
        for (int i = 0; i < 9; i++) {
            ivec2 cell = neighbourOf(own, i);
            uvec2 other = bids[cellIndex(tier, cell)];
            bool ranksHigher = i != 4 && other.x >= bid.x;
            isClear = isClear && !(ranksHigher && overlaps(ticks, footprint, tier, cell, other.y));
        }
        for (int earlier = 0; earlier < tierIndex; earlier++) {
            Tier larger = tiers[earlier];
            for (int i = 0; i < 9; i++) {
                ivec2 cell = neighbourOf(ticks >> cellShift(larger), i);
                uint spot = keptSpots[cellIndex(larger, cell)];
                isClear = isClear && !overlaps(ticks, footprint, larger, cell, spot);
            }
        }
    }
    keptSpots[cellIndex(tier, own)] = isClear ? bid.y : 0u;
}
