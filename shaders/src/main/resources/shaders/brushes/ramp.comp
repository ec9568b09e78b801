#include "brushes/dab.glsl"

uniform vec2 endHeights;

void main() {
    if (isUnderDab()) {
        pullGround(mix(endHeights.x, endHeights.y, alongDab(ownSample())), dose());
    }
}
