#include "brushes/dab.glsl"
#include "brushes/image.glsl"

uniform vec2 turn; // The cosine and the sine.
uniform float heightMetres;

void main() {
    if (!isUnderDab()) {
        return;
    }
    vec2 offset = offsetOf(ownSample()) / radiusSamples;
    vec2 unturned = vec2(dot(offset, turn), dot(offset, vec2(-turn.y, turn.x)));
    // The image's shorter side spans the brush.
    vec2 last = vec2(imageSize - 1);
    vec2 at = 0.5 * (last + unturned * min(last.x, last.y));
    moveGround(heightMetres * sampleImage(ivec2(floor(at)), fract(at)) * dose());
}
