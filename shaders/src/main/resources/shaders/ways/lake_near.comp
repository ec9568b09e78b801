// Ground that stands above a lake's level is no part of it, even within the outline.
#include "ways/stretches.glsl"

void main() {
    if (isOnLattice()) {
        float outline = outsideOutline();
        float above = values[firstWords.x + ownIndex()] - stretchAt(0).from.w;
        markNear(outline >= REACH ? REACH : max(lakeOutside(outline), 2.0 * above));
    }
}
