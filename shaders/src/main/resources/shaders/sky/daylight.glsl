#include "common/frame.glsl"

layout(std140, binding = 1) uniform Daylight {
    vec3 directLight;
    float exposure;
    vec3 skyLight; // The mean radiance of the sky, as level ground gets it.
    float adaptation; // What the exposure is multiplied by for this picture.
    vec3 horizonSunward;
    vec3 horizonAside;
    vec3 horizonAway;
};

vec3 horizonColour(vec3 way) {
    float sunward = dot(way, sunDirection);
    float glare = max(sunward, 0.0);
    glare *= glare;
    return mix(mix(horizonAside, horizonAway, max(-sunward, 0.0)), horizonSunward, glare * mix(0.4, 1.0, glare * glare));
}

// Veils a colour by the air between it and the eye. Blue is scattered first, and the air thins with height.
vec3 addHaze(vec3 colour, vec3 way, float distanceMetres) {
    float meanAltitude = max(eye.y + 0.5 * way.y * distanceMetres - seaLevel, 0.0);
    float depth = hazeAmount * distanceMetres * exp(-meanAltitude / 3200.0) / 26000.0;
    vec3 passing = exp(-depth * vec3(0.75, 1.0, 1.55));
    return mix(horizonColour(way), colour, passing);
}
