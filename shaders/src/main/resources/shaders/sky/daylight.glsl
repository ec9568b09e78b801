#include "common/frame.glsl"

#ifdef WRITES_DAYLIGHT
layout(std140, binding = 0) buffer Daylight
#else
layout(std140, binding = 1) uniform Daylight
#endif
{
    vec3 directLight; // Where no cloud is in its way.
    float exposure;
    vec3 skyLight; // The mean radiance of the sky, as level ground gets it.
    float adaptation; // What the exposure is multiplied by for this picture.
    vec3 groundLight; // The radiance of open land.
    float meanPassing; // The share of the direct light that the clouds let through, over a wide area.
    vec3 horizonSunward;
    vec3 horizonAside;
    vec3 horizonAway;
    vec2 skyTilt; // How much more of the sky's light a wall gets that faces east, and south.
};

// The sun has the brightest side of the horizon until well after it has set.
vec3 glowDirection() {
    return sunDirection.y > -0.2 ? sunDirection : moonDirection;
}

vec3 horizonColour(vec3 way) {
    float sunward = dot(way, glowDirection());
    float glare = max(sunward, 0.0);
    glare *= glare;
    return mix(mix(horizonAside, horizonAway, max(-sunward, 0.0)), horizonSunward, glare * mix(0.4, 1.0, glare * glare));
}

// How much of a colour passes the air between it and the eye. Blue is scattered first, and the air thins with height.
vec3 hazePassing(vec3 way, float distanceMetres) {
    float meanAltitude = max(eye.y + 0.5 * way.y * distanceMetres - seaLevel, 0.0);
    float depth = hazeAmount * distanceMetres * exp(-meanAltitude / 3200.0) / 26000.0;
    return exp(-depth * vec3(0.75, 1.0, 1.55));
}

vec3 addHaze(vec3 colour, vec3 way, float distanceMetres) {
    return mix(horizonColour(way), colour, hazePassing(way, distanceMetres));
}
