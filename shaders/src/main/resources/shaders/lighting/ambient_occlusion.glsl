// Ambient occlusion from the depth buffer. Four taps are noisy, but they differ in each frame of a resting view.
#include "common/frame.glsl"

const int CREVICE_TAPS = 4;

// The share of the surroundings that nothing close by hides.
float openness(sampler2D depths, vec2 uv, vec3 position, vec3 normal) {
    float ahead = dot(position, viewForward);
    // About a metre near the eye, and a tree's crown far from it.
    float radius = min(0.7 + 0.035 * ahead, 9.0);
    vec2 reach = min(radius / ahead, 0.12) * 0.5 / vec2(length(viewRight), length(viewDown));
    float noise = dither(gl_FragCoord.xy);
    vec2 way = vec2(cos(noise * 25.13274), sin(noise * 25.13274));
    float hidden = 0.0;
    for (int tap = 0; tap < CREVICE_TAPS; tap++) {
        way = vec2(-way.y, way.x);
        vec2 at = clamp(uv + way * reach * (float(tap) + noise + 0.2) / float(CREVICE_TAPS), 0.0, 0.9999);
        ivec2 pixel = ivec2(at * frameSize);
        vec3 to = viewRay((vec2(pixel) + 0.5) / frameSize) * nearPlane / max(texelFetch(depths, pixel, 0).r, 1e-9) - position;
        float squared = dot(to, to) + 1e-4;
        hidden += max(dot(to, normal) * inversesqrt(squared) - 0.2, 0.0) / (1.0 + squared / (radius * radius));
    }
    return max(1.0 - 2.6 * hidden / float(CREVICE_TAPS), 0.25);
}
