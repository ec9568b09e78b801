// How strongly each cell takes part, from 0 to 1.
#include "erosion/ground.glsl"

// A dab of this many seconds at full strength does all that one can.
const float FULL_SECONDS = 1.0 / 12.0;

void main() {
    if (!isInWindow()) {
        return;
    }
    ivec2 finest = (window.xy + ownCell()) << level;
    // Enlarging the result spreads it by two cells, and all of it must land under the brush and in the world.
    int spread = level == 0 ? 0 : 3 << level;
    float outwards = fromCentre(finest) * radiusSamples / (radiusSamples - float(spread));
    bool isInWorld = all(greaterThanEqual(finest, ivec2(spread))) && all(lessThanEqual(finest, lastSample - spread));
    write(WEIGHT, isInWorld ? min(amount / FULL_SECONDS, 1.0) * falloff(outwards) * maskAt(finest) : 0.0);
}
