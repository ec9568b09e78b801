#include "ways/stretches.glsl"

void main() {
    if (isOnLattice()) {
        markNear(riverOutside(surveyWays()));
    }
}
