// Moves every edited layer towards a value at an even rate, and lands on it exactly.
#include "brushes/dab.glsl"

uniform float target;

void main() {
    if (!isUnderDab()) {
        return;
    }
    float most = PAINT_PER_SECOND * dose();
    for (int layer = 0; layer < layerCount; layer++) {
        int at = indexOf(layer, ownSample());
        float gap = target - planes[at];
        planes[at] = abs(gap) <= most ? target : planes[at] + sign(gap) * most;
    }
}
