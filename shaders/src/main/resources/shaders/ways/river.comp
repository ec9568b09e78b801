// Carves the beds of rivers.
#include "ways/stretches.glsl"

void main() {
    if (!isOnLattice()) {
        return;
    }
    int at = firstWords.x + ownIndex();
    float ground = values[at];
    Nearby river = surveyWays(ground);
    float carved = basin(ground, river.height, river.depthAndFirmness.x, min(river.halfWidth, 8.0) + 1e-3, riverOutside(river));
    // In a lake or the sea a river has no banks, and fills nothing.
    values[at] = carved <= ground ? carved : ground + (carved - ground) * river.depthAndFirmness.y;
}
