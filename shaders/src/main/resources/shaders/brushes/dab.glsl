// What every brush shares. One dispatch is one dab, and one invocation is one sample under it.

layout(local_size_x = 16, local_size_y = 16) in;

// A plane for each edited layer, then one for the ground under them, then a spare one.
layout(std430, binding = 0) buffer Planes {
    float planes[];
};

uniform ivec4 window; // The corner and size of the planes, in finest samples.
uniform int rowLength; // The planes' rows are padded.
uniform ivec4 under; // The part of them that the dab covers.
uniform int layerCount;
uniform ivec2 centreSample;
uniform vec2 centreFraction;
uniform float radiusSamples;
uniform float radiusMetres;
uniform float amount; // Strength times seconds.
uniform int dabIndex;

// Paint at full strength covers in a sixth of a second, so a quick drag leaves a full trail.
const float PAINT_PER_SECOND = 6.0;

ivec2 ownSample() {
    return under.xy + ivec2(gl_GlobalInvocationID.xy);
}

int indexOf(int plane, ivec2 finestSample) {
    ivec2 at = clamp(finestSample - window.xy, ivec2(0), window.zw - 1);
    return (plane * window.w + at.y) * rowLength + at.x;
}

// 0 at the centre and 1 at the rim.
float fromCentre() {
    return length(vec2(ownSample() - centreSample) - centreFraction) / radiusSamples;
}

bool isUnderDab() {
    return all(lessThan(ivec2(gl_GlobalInvocationID.xy), under.zw)) && fromCentre() < 1.0 && amount > 0.0;
}

float bellFalloff() {
    float inside = 1.0 - fromCentre() * fromCentre();
    return inside * inside;
}

// Full over the inner half.
float plateauFalloff() {
    float inside = 1.0 - smoothstep(0.5, 1.0, fromCentre());
    return inside * inside;
}

float groundAt(ivec2 finestSample) {
    return planes[indexOf(1, finestSample)] + planes[indexOf(0, finestSample)];
}
