// Grades the ground for roads.
#include "ways/stretches.glsl"

void main() {
    if (isOnLattice()) {
        int at = firstWords.x + ownIndex();
        Nearby road = surveyWays(values[at]);
        values[at] = shoulder(road.height, values[at], road.outside - VERGE_METRES);
    }
}
