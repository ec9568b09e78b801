// Where the clouds are, seen from above. Their shapes and their shadows both start from this.
#include "common/frame.glsl"

layout(binding = 5) uniform sampler2D fluids;

// Also in FrameUniforms.java.
const float CLOUD_REPEAT_METRES = 16000.0;

// Above 0 inside a cloud, and about 1 under a tall one.
float cloudBulk(vec2 inPattern) {
    return (textureLod(fluids, inPattern, 0.0).b - mix(0.84, 0.08, cloudCover * (1.35 - 0.35 * cloudCover) * (0.7 + 0.3 * cloudCover))) * 3.6;
}

// How much of an overcast day this is.
float overcast() {
    return smoothstep(0.55, 1.0, cloudCover);
}

// The share of the direct light that the clouds let through to a position.
float cloudPassing(vec3 position) {
    vec2 under = position.xz + lightDirection.xz * (cloudBase + 200.0 - eye.y - position.y) / max(lightDirection.y, 0.12);
    float shade = smoothstep(0.0, 0.45, cloudBulk(cloudShift + under / CLOUD_REPEAT_METRES)) * min(cloudCover * 20.0, 1.0);
    // A low sun shines in under scattered clouds.
    return (1.0 - shade * mix(0.25, 0.72, smoothstep(0.1, 0.4, lightDirection.y))) * mix(1.0, 0.1, overcast());
}
