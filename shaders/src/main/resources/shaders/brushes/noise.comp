#include "brushes/adding.glsl"
#include "common/noise.glsl"

uniform vec2 sizeAndDirection;

// As a share of the bumps' width.
const float RISE_PER_SECOND = 0.35;

float riseAt(ivec2 finestSample) {
    vec2 position = vec2(finestSample) * cellMetres / sizeAndDirection.x + 0.37;
    float bumps = gradientNoise(position, 1u) + 0.42 * gradientNoise(2.1 * position, 2u) + 0.17 * gradientNoise(4.3 * position, 3u);
    return bumps * RISE_PER_SECOND * sizeAndDirection.x * sizeAndDirection.y;
}
