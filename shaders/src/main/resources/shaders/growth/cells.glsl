// The growth cells of all tiers. A cell holds at most one plant, as a "spot":
// where it stands in 256ths of the cell (8 bits each way), its footprint in centimetres (12), and its crown's
// radius in 15ths of the cell (4). Zero means none.
#include "derive/stage.glsl"

layout(std430, binding = 1) buffer Kept {
    uint keptSpots[];
};

// The same, for reading the tiers that earlier dispatches have filled.
layout(binding = 3) uniform usamplerBuffer keptTexels;

int cellShift(Tier tier) {
    return tier.sizeShift + tier.thinning;
}

bool hasCell(Tier tier, ivec2 cell) {
    return all(lessThan(uvec2(cell - tier.cells.xy), uvec2(tier.cells.zw)));
}

int cellIndex(Tier tier, ivec2 cell) {
    return tier.firstCell + (cell.y - tier.cells.y) * tier.cells.z + cell.x - tier.cells.x;
}

vec2 spotInCell(uint spot) {
    return vec2(int(spot) & 255, (int(spot) >> 8) & 255);
}

float spotFootprint(uint spot) {
    return float(int(spot >> 16) & 0xFFF) * 0.01;
}

// The 3 by 3 cells of a tier around a place. On a grid's rim they shift inwards; no result there is used.
struct Around {
    int middle;
    int stride;
    vec2 place; // In 256ths of a cell, from the middle cell's corner.
};

Around around(Tier tier, ivec2 ticks) {
    ivec2 cell = clamp(ticks >> cellShift(tier), tier.cells.xy + 1, tier.cells.xy + tier.cells.zw - 2);
    vec2 place = vec2(ticks - (cell << cellShift(tier))) * (256.0 / float(1 << cellShift(tier)));
    return Around(cellIndex(tier, cell), tier.cells.z, place);
}

int neighbourIndex(Around cells, int i) {
    return cells.middle + (i / 3 - 1) * cells.stride + i % 3 - 1;
}

// To the spot of one of those cells, in 256ths of a cell.
float squaredDistance(Around cells, int i, uint spot) {
    vec2 away = vec2(i % 3 - 1, i / 3 - 1) * 256.0 + spotInCell(spot) - cells.place;
    return dot(away, away);
}

// How much the kept crowns of one tier cover a place, and the cell of the crown that covers it most.
float crownCover(Tier tier, ivec2 ticks, out int coveringCell) {
    Around cells = around(tier, ticks);
    float most = 0.0;
    float open = 1.0;
    coveringCell = cells.middle;
    for (int i = 0; i < 9; i++) {
        uint spot = texelFetch(keptTexels, neighbourIndex(cells, i)).x;
        float crown = float(int(spot >> 28)) * (256.0 / 15.0);
        float cover = clamp(1.5 - 1.5 * (squaredDistance(cells, i, spot) + 1.0) / max(crown * crown, 1.0), 0.0, 1.0);
        coveringCell = cover > most ? neighbourIndex(cells, i) : coveringCell;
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
