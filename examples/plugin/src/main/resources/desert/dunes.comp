// Heaps up ridges across the wind, with a long slope to windward and a steep one in the lee.
#include "brushes/dab.glsl"
#include "common/noise.glsl"

uniform float spacing;
uniform float wind;

// How far along a dune its crest lies.
const float CREST = 0.72;
// As a share of the spacing.
const float RISE_PER_SECOND = 0.12;

void main() {
    if (!isUnderDab()) {
        return;
    }
    vec2 place = vec2(ownSample()) * cellMetres / spacing;
    vec2 downwind = vec2(-sin(radians(wind)), cos(radians(wind)));
    float along = fract(dot(place, downwind) + 0.5 * gradientNoise(0.6 * place, 7u));
    float profile = along < CREST ? smoothstep(0.0, CREST, along) : (1.0 - along) / (1.0 - CREST);
    moveGround(profile * RISE_PER_SECOND * spacing * dose());
}
