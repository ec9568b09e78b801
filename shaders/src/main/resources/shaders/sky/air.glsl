// The air of an Earth-like planet. Lengths are in kilometres.
#include "common/frame.glsl"
#include "common/hash.glsl"

const float PLANET_RADIUS = 6360.0;
const float AIR_RADIUS = 6440.0;
const vec3 OBSERVER = vec3(0.0, PLANET_RADIUS + 0.6, 0.0);
const vec3 RAYLEIGH = vec3(5.8, 13.5, 33.1) * 1e-3;
const vec3 OZONE = vec3(0.9, 1.88, 0.085) * 1e-3;
const float MIE = 5e-3;

// The moon is far brighter here than it is, so that the night can be worked in.
const vec3 MOONLIGHT = vec3(0.0035, 0.0055, 0.011);

// The densities of air, haze and ozone.
vec3 densities(vec3 point) {
    float altitude = max(length(point) - PLANET_RADIUS, 0.0);
    return vec3(exp(-altitude / 8.0), exp(-altitude / 1.2), max(0.0, 1.0 - abs(altitude - 25.0) / 15.0));
}

vec3 extinction(vec3 density) {
    return RAYLEIGH * density.x + 1.1 * MIE * density.y + OZONE * density.z;
}

float distanceToSpace(vec3 point, vec3 way) {
    float along = dot(point, way);
    return -along + sqrt(max(0.0, along * along - dot(point, point) + AIR_RADIUS * AIR_RADIUS));
}

// How much of the light from space reaches a point.
vec3 transmittance(vec3 point, vec3 towardsLight) {
    const int STEPS = 12;
    float total = distanceToSpace(point, towardsLight);
    vec3 depth = vec3(0.0);
    for (int i = 0; i < STEPS; i++) {
        float t = (float(i) + 0.5) / float(STEPS);
        depth += extinction(densities(point + towardsLight * total * t * t)) * total * 2.0 * t / float(STEPS);
    }
    float radius = length(point);
    float horizon = -sqrt(max(0.0, 1.0 - PLANET_RADIUS * PLANET_RADIUS / (radius * radius)));
    return exp(-depth) * smoothstep(horizon - 0.02, horizon + 0.01, dot(point, towardsLight) / radius);
}
