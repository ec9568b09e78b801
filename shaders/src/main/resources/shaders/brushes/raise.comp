#include "brushes/dab.glsl"

uniform float direction;

// In radii, so that a hill has the same shape at any size.
const float RISE_PER_SECOND = 0.5;

void main() {
    if (isUnderDab()) {
        moveGround(direction * RISE_PER_SECOND * radiusSamples * cellMetres * dose());
    }
}
