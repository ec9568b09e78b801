#include "common/frame.glsl"

layout(binding = 2) uniform sampler2D heads;

in vec2 uv;
flat in vec4 first;
flat in vec4 second;
flat in vec4 channel;
flat in float mipLevel;

layout(location = 0) out vec4 firstTarget;
layout(location = 1) out vec4 secondTarget;

void main() {
    // Unfiltered, which is several times as fast on a software driver. A resting view's jitter smooths it.
    int level = clamp(int(mipLevel + 0.5), 0, 5);
    float cover = dot(texelFetch(heads, ivec2(min(uv, 0.999) * float(128 >> level)), level), channel);
    // A resting view averages its frames, so there a plume can be truly thin.
    if (cover < (sampleIndex == 0 ? 0.3 : mix(0.03, 0.8, dither(gl_FragCoord.xy)))) {
        discard;
    }
    vec3 eyeOfDaisy = mix(vec3(1.0), vec3(1.0, 0.85, 0.2), channel.z * step(length(uv - 0.5), 0.14));
    firstTarget = vec4(first.rgb * eyeOfDaisy * (0.72 + 0.36 * uv.y), first.a);
    secondTarget = second;
}
