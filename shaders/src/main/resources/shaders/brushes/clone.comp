#include "brushes/dab.glsl"

uniform float liftMetres;
uniform ivec4 sourced; // The first and the last sample whose source lies in the world.

void main() {
    bool hasSource = all(greaterThanEqual(ownSample(), sourced.xy)) && all(lessThanEqual(ownSample(), sourced.zw));
    if (isUnderDab() && hasSource) {
        pullGround(spare() + liftMetres, closing(12.0));
    }
}
