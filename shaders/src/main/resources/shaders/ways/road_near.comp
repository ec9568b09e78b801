#include "ways/stretches.glsl"

void main() {
    if (isOnLattice()) {
        markNear(surveyWays(0.0).outside);
    }
}
