#include "brushes/dab.glsl"

// Less than this becomes zero, so that an erased tile needs no file.
const float NOTHING_METRES = 0.005;

void main() {
    if (isUnderDab() && dose() > 0.0) {
        float left = planes[indexOf(0, ownSample())] * (1.0 - closing(12.0));
        planes[indexOf(0, ownSample())] = abs(left) < NOTHING_METRES ? 0.0 : left;
    }
}
