#include "brushes/dab.glsl"

uniform float liftMetres;

void main() {
    if (isUnderDab()) {
        pullGround(spare() + liftMetres, closing(12.0));
    }
}
