#include "brushes/dab.glsl"

uniform float target;

void main() {
    if (isUnderDab()) {
        pullGround(target, closing(10.0));
    }
}
