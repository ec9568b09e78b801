#include "common/wind.glsl"

// How far the wind moves the top of a plant, for each metre of its height. Each rocks at a pace that suits its size.
vec2 swayOf(vec3 foot, float heightMetres, float phase) {
    float push = windAt(foot.xz + eye.xz, seconds);
    float rocking = seconds * (0.9 + 5.0 / (1.5 + heightMetres)) + 40.0 * phase;
    vec2 aside = vec2(-windWay.y, windWay.x);
    return (windWay * (1.0 + 0.35 * sin(rocking)) + aside * 0.2 * sin(1.3 * rocking)) * 0.2 * push / (push + 26.0);
}
