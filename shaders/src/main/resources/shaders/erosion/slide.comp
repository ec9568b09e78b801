// One step of thermal erosion. Both cells of a pair work out the same flow, so what one loses the other gains.
#include "erosion/ground.glsl"

uniform float restingSlope;

// Eight neighbours at this rate cannot overshoot.
const float RATE = 0.11;

void main() {
    if (!isInWindow()) {
        return;
    }
    float ground = read(GROUND, ownCell());
    float change = read(CHANGE + side, ownCell());
    float weight = read(WEIGHT, ownCell());
    float gained = 0.0;
    for (int i = 0; i < 8; i++) {
        ivec2 other = ownCell() + neighbourOffset(i);
        float rise = (read(GROUND, other) - ground) + (read(CHANGE + side, other) - change);
        float excess = max(abs(rise) - restingSlope * spacingMetres() * length(vec2(neighbourOffset(i))), 0.0);
        gained += sign(rise) * excess * RATE * min(weight, read(WEIGHT, other));
    }
    write(CHANGE + 1 - side, change + gained);
}
