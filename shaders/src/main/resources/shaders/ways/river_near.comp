#include "ways/stretches.glsl"

void main() {
    if (isOnLattice()) {
        // Its bed of stones tapers away into the standing water that it joins.
        Nearby river = surveyWays(0.0);
        markNear(riverOutside(river) + (1.0 - river.depthAndFirmness.y) * (river.halfWidth + 3.0));
    }
}
