// Sums the sky into the few colours that lighting needs.
#define WRITES_DAYLIGHT
#include "sky/air.glsl"
#include "sky/blurred.glsl"
#include "sky/cover.glsl"
#include "sky/daylight.glsl"

layout(local_size_x = 1) in;

// What the ground and the leaves around throw back, as a share of the light that they get.
const vec3 BOUNCE = vec3(0.14, 0.145, 0.085);

vec3 horizonTowards(vec2 way) {
    vec3 level = vec3(way.x, 0.0, way.y);
    return mix(skyColour(level), blurredSky(level + vec3(0.0, 0.1, 0.0)), max(overcast(), skyIsWhite));
}

void main() {
    const int SAMPLES = 128;
    vec3 sky = vec3(0.0);
    vec2 tilt = vec2(0.0);
    for (int i = 0; i < SAMPLES; i++) {
        vec3 way = spherePoint(i, 2 * SAMPLES);
        vec3 colour = blurredSky(way);
        sky += colour * 2.0 * way.y / float(SAMPLES);
        tilt += luminance(colour) * 2.0 * way.xz / float(SAMPLES);
    }
    // More than the stars give, so that a night with no moon can be worked in.
    sky += vec3(4.3, 6.2, 10.1) * 1e-4 * (1.0 - 0.5 * moonlight * smoothstep(0.1, 0.6, moonDirection.y)) * (1.0 - skyIsWhite);
    directLight = directLightAt(OBSERVER) * (1.0 - skyIsWhite);
    skyLight = sky;
    meanPassing = mix(1.0 - 0.35 * cloudCover, 0.04, overcast());
    skyTilt = clamp(0.7 * tilt / luminance(sky), -0.5, 0.5) * (1.0 - skyIsWhite);
    groundLight = BOUNCE * (directLight * meanPassing * max(lightDirection.y, 0.0) / PI + sky);

    // The eye makes up for most of the dimming at dusk, but not for the night.
    float level = luminance(directLight * meanPassing * (0.3 + 0.45 * max(lightDirection.y, 0.0)) / PI + sky);
    exposure = min(mix(1.85, 1.5, overcast()) * pow(level + 1e-5, -0.78), 150.0) * mix(1.0, 0.55, snowCover);
    vec2 sunward = normalize(glowDirection().xz + 1e-6);
    horizonSunward = horizonTowards(sunward);
    horizonAside = 0.5 * (horizonTowards(vec2(-sunward.y, sunward.x)) + horizonTowards(vec2(sunward.y, -sunward.x)));
    horizonAway = horizonTowards(-sunward);
}
