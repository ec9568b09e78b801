// The growth cells of all tiers. A cell holds at most one plant, as a "spot":
// where it stands in 256ths of the cell (8 bits each way), its footprint in centimetres (12), and its crown's
// radius in 15ths of the cell (4). Zero means none.
#include "derive/work.glsl"

layout(std430, binding = 1) buffer Kept {
    uint keptSpots[];
};

int cellShift(Tier tier) {
    return tier.sizeShift + tier.thinning;
}

bool hasCell(Tier tier, ivec2 cell) {
    return all(lessThan(uvec2(cell - tier.cells.xy), uvec2(tier.cells.zw)));
}

int cellIndex(Tier tier, ivec2 cell) {
    ivec2 at = clamp(cell - tier.cells.xy, ivec2(0), tier.cells.zw - 1);
    return tier.firstCell + at.y * tier.cells.z + at.x;
}

ivec2 spotTicks(Tier tier, ivec2 cell, uint spot) {
    return (cell << cellShift(tier)) + (ivec2(spot & 255u, (spot >> 8) & 255u) << (cellShift(tier) - 8));
}

float spotFootprint(uint spot) {
    return float(int(spot >> 16) & 0xFFF) * 0.01;
}

ivec2 neighbourOf(ivec2 cell, int i) {
    return cell + ivec2(i % 3, i / 3) - 1;
}

// How much the kept crowns of one tier cover a place, and the cell of the crown that covers it most.
float crownCover(Tier tier, ivec2 ticks, out int coveringCell) {
    float most = 0.0;
    float open = 1.0;
    coveringCell = tier.firstCell;
    for (int i = 0; i < 9; i++) {
        ivec2 cell = neighbourOf(ticks >> cellShift(tier), i);
        int index = cellIndex(tier, cell);
        uint spot = hasCell(tier, cell) ? keptSpots[index] : 0u;
        float crownTicks = float(int(spot >> 28) << cellShift(tier)) / 15.0;
        vec2 away = vec2(spotTicks(tier, cell, spot) - ticks);
        float cover = clamp(1.5 - 1.5 * dot(away, away) / max(crownTicks * crownTicks, 1.0), 0.0, 1.0);
        cover = crownTicks > 0.0 ? cover : 0.0;
        coveringCell = cover > most ? index : coveringCell;
        most = max(most, cover);
        open *= 1.0 - cover;
    }
    return 1.0 - open;
}

// The cover of the first `tierCount` tiers, which hold the larger plants.
float canopyOver(ivec2 ticks, int tierCount) {
    float open = 1.0;
    for (int i = 0; i < tierCount; i++) {
        int unusedCell;
        open *= 1.0 - crownCover(tiers[i], ticks, unusedCell);
    }
    return 1.0 - open;
}
