// Adds to the paint of one biome or material, and takes from the others what no longer fits.
#include "brushes/dab.glsl"

uniform int painted;

void main() {
    if (!isUnderDab()) {
        return;
    }
    int own = indexOf(painted, ownSample());
    float share = min(1.0, planes[own] + PAINT_PER_SECOND * dose());
    float others = 0.0;
    for (int layer = 0; layer < layerCount; layer++) {
        others += layer == painted ? 0.0 : planes[indexOf(layer, ownSample())];
    }
    float kept = others > 1.0 - share ? (1.0 - share) / others : 1.0;
    for (int layer = 0; layer < layerCount; layer++) {
        planes[indexOf(layer, ownSample())] *= kept;
    }
    planes[own] = share;
}
