// What every brush shares. One dispatch is one dab, and one invocation is one sample under it.
#include "brushes/falloff.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

// A plane for each edited layer. For sculpting, then one for the other layers' sum, and a spare one.
layout(std430, binding = 0) buffer Planes {
    float planes[];
};

uniform ivec4 window; // The corner and size of the planes, in finest samples.
uniform int rowLength; // The planes' rows are padded.
uniform ivec4 under; // The part of them that the dab covers.
uniform int layerCount;
uniform float layerFactor;

// Paint at full strength covers in a sixth of a second, so a quick drag leaves a full trail.
const float PAINT_PER_SECOND = 6.0;

ivec2 ownSample() {
    return under.xy + ivec2(gl_GlobalInvocationID.xy);
}

int indexOf(int plane, ivec2 finestSample) {
    ivec2 at = clamp(finestSample - window.xy, ivec2(0), window.zw - 1);
    return (plane * window.w + at.y) * rowLength + at.x;
}

bool isUnderDab() {
    return all(lessThan(ivec2(gl_GlobalInvocationID.xy), under.zw)) && fromCentre(ownSample()) < 1.0 && amount > 0.0;
}

// The seconds at full strength that this sample gets.
float dose() {
    return amount * falloff(fromCentre(ownSample())) * maskAt(ownSample());
}

// The share of a gap that closes, if it closes at this rate a second.
float closing(float rate) {
    return 1.0 - exp(-rate * dose());
}

float groundAt(ivec2 finestSample) {
    return planes[indexOf(1, finestSample)] + layerFactor * planes[indexOf(0, finestSample)];
}

float spare() {
    return planes[indexOf(2, ownSample())];
}

void moveGround(float metres) {
    planes[indexOf(0, ownSample())] += metres / layerFactor;
}

void pullGround(float target, float share) {
    moveGround((target - groundAt(ownSample())) * share);
}
