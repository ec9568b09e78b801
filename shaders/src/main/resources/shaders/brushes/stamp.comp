#include "brushes/adding.glsl"
#include "brushes/image.glsl"

uniform vec2 turn; // The cosine and the sine.
uniform float heightMetres;

float riseAt(ivec2 finestSample) {
    vec2 offset = offsetOf(finestSample) / radiusSamples;
    vec2 unturned = vec2(dot(offset, turn), dot(offset, vec2(-turn.y, turn.x)));
    // The image's shorter side spans the brush.
    vec2 last = vec2(imageSize - 1);
    vec2 at = 0.5 * (last + unturned * min(last.x, last.y));
    return heightMetres * sampleImage(ivec2(floor(at)), fract(at));
}
