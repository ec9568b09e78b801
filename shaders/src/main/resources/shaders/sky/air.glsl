// The air of an Earth-like planet, after Hillaire's "A Scalable and Production Ready Sky and Atmosphere Rendering Technique".
// Lengths are in kilometres, and the sun's light outside of the air is 1.
#include "common/frame.glsl"
#include "common/directions.glsl"

const float PLANET_RADIUS = 6360.0;
const float AIR_DEPTH = 80.0;
const vec3 OBSERVER = vec3(0.0, PLANET_RADIUS + 0.6, 0.0);
const vec3 RAYLEIGH = vec3(5.8, 13.5, 33.1) * 1e-3;
const vec3 OZONE = vec3(0.9, 1.88, 0.085) * 1e-3;
const float MIE = 7e-3;

// The moon is far brighter here than it is, so that the night can be worked in.
const vec3 FULL_MOON = vec3(0.0035, 0.0055, 0.011);

// Both run from a light straight below to one straight above along x, and up through the air along y.
layout(binding = 6) uniform sampler2D transmittances;
layout(binding = 7) uniform sampler2D laterBounces;

// The densities of air, haze and ozone.
vec3 densities(vec3 point) {
    float altitude = max(length(point) - PLANET_RADIUS, 0.0);
    return vec3(exp(-altitude / 8.0), exp(-altitude / 1.2), max(0.0, 1.0 - abs(altitude - 25.0) / 15.0));
}

vec3 extinction(vec3 density) {
    return RAYLEIGH * density.x + 1.1 * MIE * density.y + OZONE * density.z + 1e-7;
}

float distanceToSpace(vec3 point, vec3 way) {
    float along = dot(point, way);
    float top = PLANET_RADIUS + AIR_DEPTH;
    return -along + sqrt(max(0.0, along * along - dot(point, point) + top * top));
}

// What a texel of either table stands for.
void airTableEntry(vec2 at, out vec3 point, out vec3 towardsLight) {
    float up = (2.0 * at.x - 1.0) * abs(2.0 * at.x - 1.0);
    point = vec3(0.0, PLANET_RADIUS + 0.01 + 0.99 * AIR_DEPTH * at.y * at.y, 0.0);
    towardsLight = vec3(sqrt(1.0 - up * up), up, 0.0);
}

vec3 readAirTable(sampler2D table, vec3 point, vec3 towardsLight) {
    float radius = length(point);
    float up = dot(point, towardsLight) / radius;
    vec2 at = vec2(0.5 + 0.5 * sign(up) * sqrt(abs(up)), sqrt(clamp((radius - PLANET_RADIUS) / AIR_DEPTH, 0.0, 1.0)));
    vec2 size = vec2(textureSize(table, 0));
    return textureLod(table, (at * (size - 1.0) + 0.5) / size, 0.0).rgb;
}

// The light of the sun, or by night of the moon, at a point.
vec3 directLightAt(vec3 point) {
    vec3 source = lightDirection == sunDirection ? vec3(1.0) : FULL_MOON * moonlight;
    return source * readAirTable(transmittances, point, lightDirection);
}
