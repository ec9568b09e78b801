// Carves the beds of rivers.
#include "ways/stretches.glsl"

void main() {
    if (!isOnLattice()) {
        return;
    }
    Nearby river = surveyWays();
    int at = firstWords.x + ownIndex();
    float ground = values[at];
    float carved = basin(ground, river.height, river.depthAndBanks.x, min(river.halfWidth, 8.0) + 1e-3, riverOutside(river));
    // In a lake or the sea a river has no banks, and fills nothing.
    values[at] = carved <= ground ? carved : ground + (carved - ground) * river.depthAndBanks.y;
}
