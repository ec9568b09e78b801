// Digs a lake's basin. Ground that is deeper already stays, away from the shore.
#include "ways/stretches.glsl"

void main() {
    if (!isOnLattice()) {
        return;
    }
    Stretch lake = stretchAt(0);
    int at = firstWords.x + ownIndex();
    float ground = values[at];
    float outside = lakeOutside(outsideOutline());
    float depth = lake.depthAndFirmness.x;
    float dug = basin(ground, lake.from.w, depth, min(6.0 + 4.0 * depth, REACH - 4.0), outside);
    float deeper = outside < 0.0 && ground < dug ? shoulder(dug, ground, -outside) : dug;
    values[at] = depth > 0.0 ? deeper : ground;
}
