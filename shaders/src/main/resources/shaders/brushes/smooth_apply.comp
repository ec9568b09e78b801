#include "brushes/dab.glsl"

const float RATE = 30.0;

void main() {
    if (isUnderDab()) {
        float share = 1.0 - exp(-RATE * amount * plateauFalloff());
        planes[indexOf(0, ownSample())] += planes[indexOf(2, ownSample())] * share;
    }
}
