// Grades the ground for roads.
#include "ways/stretches.glsl"

// Level for more than a cell's diagonal beyond the edge, so that the triangles under a road are level too.
const float VERGE_METRES = 1.2;

void main() {
    if (isOnLattice()) {
        int at = firstWords.x + ownIndex();
        Nearby road = surveyWays(values[at]);
        values[at] = shoulder(road.height, values[at], road.outside - VERGE_METRES);
    }
}
