// The share of each ray's fog that the sun reaches, at a fraction of the picture's size.
#include "lighting/shadow.glsl"
#include "sky/cover.glsl"
#include "weather/fog.glsl"

layout(binding = 0) uniform sampler2D depths;

uniform int steps;

in vec2 uv;

out vec4 litAndDistance;

void main() {
    vec3 end = viewRay(uv) * nearPlane / max(texelFetch(depths, ivec2(uv * frameSize), 0).r, 1e-7);
    float reach = min(length(end), 2500.0);
    vec3 way = normalize(end);
    float noise = dither(gl_FragCoord.xy);
    float before = 1.0;
    vec2 sum = vec2(0.0, 1e-9);
    for (int i = 0; i < steps; i++) {
        // The steps are shortest near the eye, where shafts are largest.
        float share = (float(i) + noise) / float(steps);
        float next = float(i + 1) / float(steps);
        vec3 at = way * reach * share * share * share;
        vec4 found = findInShadowMaps(at, vec3(0.0), 0.0, noise);
        float lit = found.w < 0.0 ? 1.0 : texture(shadowMaps, vec4(found.xy, found.w, found.z));
        float passing = exp(-fogDepth(way * reach * next * next * next));
        sum += (before - passing + 1e-9) * vec2(lit * cloudPassing(at), 1.0);
        before = passing;
    }
    litAndDistance = vec4(sum.x / sum.y, log2(reach), 0.0, 1.0);
}
