// Makes a road's surface again where a river's bed and banks have been carved through it.
#include "ways/stretches.glsl"

void main() {
    if (isOnLattice()) {
        int at = firstWords.x + ownIndex();
        float ground = values[at];
        Nearby road = surveyWays(ground);
        float made = shoulder(road.height, ground, road.outside - VERGE_METRES);
        values[at] = made == ground ? ground : mix(ground, made, road.depthAndFirmness.x);
    }
}
