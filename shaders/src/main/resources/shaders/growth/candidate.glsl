// Where a layer's candidate in a cell stands. All chance comes from hashes of the cell and the layer's name, so an
// edit never reshuffles what it did not touch.
#include "common/hash.glsl"
#include "growth/cells.glsl"

const float RISE_STEPS = 16384.0;

// Which of a square's four quarters stands for it, `thinning` levels above the real cells.
ivec2 chosenQuarter(ivec2 square, int thinning) {
    uint bits = hashCell(square, worldSeed + uint(thinning));
    return ivec2(bits & 1u, (bits >> 1) & 1u);
}

ivec2 realCell(Tier tier, ivec2 square) {
    ivec2 cell = square;
    for (int thinning = tier.thinning; thinning > 0; thinning--) {
        cell = 2 * cell + chosenQuarter(cell, thinning);
    }
    return cell;
}

ivec2 candidateTicks(Tier tier, ivec2 cell, uint bits) {
    return (cell << tier.sizeShift) + (ivec2(bits & 255u, (bits >> 8) & 255u) << (tier.sizeShift - 8));
}
