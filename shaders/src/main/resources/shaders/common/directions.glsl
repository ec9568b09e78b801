#include "common/hash.glsl"

// One of `count` directions that are spread evenly over the sphere, from the top down.
vec3 spherePoint(int index, int count) {
    float up = 1.0 - (2.0 * float(index) + 1.0) / float(count);
    float angle = 2.399963 * float(index);
    return vec3(cos(angle), 0.0, sin(angle)) * sqrt(1.0 - up * up) + vec3(0.0, up, 0.0);
}

// Henyey and Greenstein's share of scattered light that turns by an angle. `forward` runs from 0 to 1.
float forwardPhase(float forward, float cosine) {
    float base = 1.0 + forward * forward - 2.0 * forward * cosine;
    return (1.0 - forward * forward) / (4.0 * PI * base * sqrt(base));
}
