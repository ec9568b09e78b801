// Marches a ray through the layer of cloud.
#include "common/ramps.glsl"
#include "sky/air.glsl"
#include "sky/cover.glsl"
#include "sky/table.glsl"

layout(binding = 8) uniform sampler3D billows;

const float CLOUD_DEPTH_METRES = 1000.0;
const float BILLOWS_PER_REPEAT = 7.0;
const float CLOUD_EXTINCTION = 0.028;

// A flat base and a rounded top. `share` runs from 0 to 1 up through the layer.
float cloudShape(vec2 inPattern, float share) {
    return cloudBulk(inPattern) * (1.0 - 0.35 * overcast()) - 1.25 * share * sqrt(max(share, 0.0)) - 0.5 * smoothFall(0.0, 0.09, share) - 4.0 * max(share - 0.85, 0.0);
}

// The light that the clouds add, and how much of the sky behind them shows. The layer starts `baseMetres` above the ray's origin.
vec4 marchClouds(vec2 origin, float baseMetres, vec3 way, int steps, float noise) {
    // The planet's curve brings the layer down to the horizon.
    float rise = sqrt(way.y * way.y + 0.0012);
    float start = baseMetres / rise;
    float stride = min(CLOUD_DEPTH_METRES / rise, 5200.0) / float(max(steps, 1));
    vec3 direct = directLightAt(OBSERVER + vec3(0.0, 1.6, 0.0));
    // Deep in a closed layer the sun's warmth is lost among the light of the whole sky.
    direct = mix(direct, luminance(direct) * vec3(0.88, 1.0, 1.2), 0.8 * overcast());
    vec3 fromSky = skyColour(vec3(0.0, 1.0, 0.0)) + 0.25 * (skyColour(vec3(lightDirection.x, 0.25, lightDirection.z)) + skyColour(vec3(-lightDirection.x, 0.25, -lightDirection.z)));
    fromSky = mix(fromSky, vec3(luminance(fromSky)), 0.25 + 0.35 * overcast());
    float cosine = dot(way, lightDirection);
    float phase = 0.55 * forwardPhase(0.7, cosine) + 0.13;
    vec3 towardsLight = lightDirection * 260.0;
    vec4 sum = vec4(0.0, 0.0, 0.0, 1.0);
    for (int i = 0; i < steps && sum.a > 0.02; i++) {
        float along = (float(i) + noise) * stride;
        float share = along * rise / CLOUD_DEPTH_METRES;
        vec2 at = origin + way.xz * (start + along) / CLOUD_REPEAT_METRES;
        vec3 inBillows = vec3(at, share * CLOUD_DEPTH_METRES / CLOUD_REPEAT_METRES) * BILLOWS_PER_REPEAT;
        float billow = textureLod(billows, inBillows, 0.0).r - 0.5;
#ifdef HAS_WISPS
        billow += 0.55 * (textureLod(billows, inBillows.zxy * 4.0, 0.0).r - 0.5);
#endif
        float inside = cloudShape(at, share) + billow * mix(0.9, 1.5, share);
        float through = exp(-CLOUD_EXTINCTION * stride * smoothstep(0.0, 0.35, inside));
        float beyond = max(cloudShape(at + towardsLight.xz / CLOUD_REPEAT_METRES, share + towardsLight.y / CLOUD_DEPTH_METRES) + 0.08, 0.0);
        float depth = 4.0 * max(inside, 0.0) + 9.0 * max(beyond + 0.7 * billow, 0.0);
        // Light that comes straight, and the far softer rest that has bounced within the cloud.
        float lit = phase * exp(-depth) + 0.19 * mix(1.0, 0.3 + 1.1 * max(lightDirection.y, 0.0), overcast()) / (1.0 + mix(0.3, 0.75, max(cosine, 0.0) * (1.0 - overcast())) * depth);
        sum.rgb += sum.a * (1.0 - through) * (direct * lit + fromSky * mix(0.5, 1.15, share) / (1.0 + 0.12 * overcast() * depth));
        sum.a *= through;
    }
    // The air before a far cloud gives it the colour of the sky, unless that air is under cloud too.
    float seen = exp(-start / 38000.0 * (1.0 - overcast())) * step(0.001, cloudCover);
    float closed = max(1.0 - sum.a, 1e-4);
    float opacity = min(closed * 1.021, 1.0) * seen;
    return vec4(sum.rgb / closed * opacity, 1.0 - opacity);
}
