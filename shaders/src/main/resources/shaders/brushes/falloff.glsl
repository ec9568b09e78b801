// Where a dab is, and how strongly it acts on each sample. See DabUniforms.

layout(std430, binding = 1) readonly buffer Mask {
    float mask[];
};

uniform ivec2 centreSample;
uniform vec2 centreFraction;
uniform vec2 toEnd; // In samples. Only a ramp has any length.
uniform float radiusSamples;
uniform float cellMetres;
uniform float amount; // Strength times seconds.
uniform int dabIndex;
uniform int falloffShape;
uniform ivec4 maskWindow;
uniform int maskLevel;

vec2 offsetOf(ivec2 finestSample) {
    return vec2(finestSample - centreSample) - centreFraction;
}

// 0 at the dab's start and 1 at its end.
float alongDab(ivec2 finestSample) {
    return clamp(dot(offsetOf(finestSample), toEnd) / max(dot(toEnd, toEnd), 1e-6), 0.0, 1.0);
}

// 0 at the centre and 1 at the rim.
float fromCentre(ivec2 finestSample) {
    return length(offsetOf(finestSample) - toEnd * alongDab(finestSample)) / radiusSamples;
}

float falloff(float outwards) {
    float t = min(outwards, 1.0);
    float plateau = 1.0 - smoothstep(0.5, 1.0, t);
    // A chain of choices, since indexing an array is slow on a software driver.
    float squared = falloffShape == 0 ? 1.0 - t * t : (falloffShape == 1 ? plateau : 1.0 - t);
    float plain = falloffShape == 2 ? 1.0 - t : (falloffShape == 4 ? sqrt(1.0 - t * t) : float(t < 1.0));
    return falloffShape < 2 || falloffShape == 3 ? squared * squared : plain;
}

float maskSample(ivec2 at) {
    ivec2 inside = clamp(at - maskWindow.xy, ivec2(0), maskWindow.zw - 1);
    return mask[inside.y * maskWindow.z + inside.x];
}

float maskAt(ivec2 finestSample) {
    if (maskWindow.z == 1) {
        return mask[0];
    }
    ivec2 before = finestSample >> maskLevel;
    vec2 fraction = vec2(finestSample - (before << maskLevel)) / float(1 << maskLevel);
    vec2 west = vec2(maskSample(before), maskSample(before + ivec2(0, 1)));
    vec2 across = west + (vec2(maskSample(before + ivec2(1, 0)), maskSample(before + 1)) - west) * fraction.x;
    return across.x + (across.y - across.x) * fraction.y;
}
