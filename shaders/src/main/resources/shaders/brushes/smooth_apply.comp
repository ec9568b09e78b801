#include "brushes/dab.glsl"

void main() {
    if (isUnderDab()) {
        moveGround(spare() * closing(30.0));
    }
}
