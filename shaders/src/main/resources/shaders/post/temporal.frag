// Blends a moving view's frame into those before it, which are moved to where they now lie.
#include "common/frame.glsl"

layout(binding = 0) uniform sampler2D depths;
layout(binding = 1) uniform sampler2D current;
layout(binding = 2) uniform sampler2D history;

uniform mat4 earlierClipFromEye;

in vec2 uv;

out vec4 colour;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 own = texelFetch(current, pixel, 0).rgb;
    vec3 least = own;
    vec3 most = own;
    float nearest = 1e-7;
    for (int i = 0; i < 9; i++) {
        ivec2 at = clamp(pixel + ivec2(i % 3, i / 3) - 1, ivec2(0), ivec2(frameSize) - 1);
        vec3 other = texelFetch(current, at, 0).rgb;
        least = min(least, other);
        most = max(most, other);
        nearest = max(nearest, texelFetch(depths, at, 0).r);
    }
    vec3 position = viewRay(uv + 0.5 * vec2(jitterX, jitterY)) * nearPlane / nearest;
    vec4 clip = earlierClipFromEye * vec4(position, 1.0);
    vec2 before = clip.xy / clip.w * 0.5 + 0.5;
    bool wasSeen = clip.w > 0.0 && before == clamp(before, 0.0, 1.0);
    // A colour that no neighbour has now belongs to something that has moved or gone. Each resampling blurs, so fast motion keeps less.
    vec3 earlier = clamp(textureLod(history, before, 0.0).rgb, least, most);
    float kept = mix(0.86, 0.65, min(length((before - uv) * frameSize) / 6.0, 1.0));
    colour = vec4(wasSeen ? mix(own, earlier, kept) : own, 1.0);
}
