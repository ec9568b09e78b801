#include "brushes/adding.glsl"

uniform float direction;

// In radii, so that a hill has the same shape at any size.
const float RISE_PER_SECOND = 0.5;

float riseAt(ivec2 finestSample) {
    return direction * RISE_PER_SECOND * radiusSamples * cellMetres;
}
