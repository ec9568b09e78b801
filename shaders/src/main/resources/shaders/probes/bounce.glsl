#include "common/hash.glsl"
#include "sky/daylight.glsl"

// The light of this hour on something white that faces a way. The shorter the normal, the more it faces every way.
vec3 lightOn(vec3 normal) {
    float facing = max(dot(normal, lightDirection), 0.0) + 0.5 * max(1.0 - length(normal), 0.0);
    return skyLight * (0.5 + 0.5 * normal.y) + directLight * meanPassing * facing / PI;
}
