#include "brushes/dab.glsl"

uniform float target;

const float RATE = 10.0;

void main() {
    if (isUnderDab()) {
        float share = 1.0 - exp(-RATE * amount * plateauFalloff());
        planes[indexOf(0, ownSample())] += (target - groundAt(ownSample())) * share;
    }
}
