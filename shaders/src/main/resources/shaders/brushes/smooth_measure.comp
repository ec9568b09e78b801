// Finds how far each sample is from the mean of its surroundings. A second dispatch applies that, so that no
// invocation reads what another is writing.
#include "brushes/dab.glsl"

uniform float reachSamples;

const int PAIRS = 6;
const float GOLDEN_ANGLE = 2.399963;

void main() {
    if (!isUnderDab()) {
        return;
    }
    // Opposite taps leave an even slope alone. They move with each dab, so together they act as a smooth blur.
    // Near the world's edge both draw in, since there is no ground beyond it to balance the other.
    ivec2 room = min(ownSample() - window.xy, window.xy + window.zw - 1 - ownSample());
    float own = groundAt(ownSample());
    float sum = 0.0;
    for (int pair = 0; pair < PAIRS; pair++) {
        float angle = float((dabIndex % 997) * PAIRS + pair) * GOLDEN_ANGLE;
        float outwards = (float(pair) + fract(float(dabIndex % 997) * 0.618034)) / float(PAIRS);
        ivec2 offset = ivec2(round(vec2(cos(angle), sin(angle)) * max(reachSamples * outwards, 0.75)));
        offset = clamp(offset, -room, room);
        sum += (groundAt(ownSample() + offset) - own) + (groundAt(ownSample() - offset) - own);
    }
    planes[indexOf(2, ownSample())] = sum / float(2 * PAIRS + 1);
}
