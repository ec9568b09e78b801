// Colours the ground by a rule, in place of the biomes' materials.
#define ON_LATTICE
#include "derive/ground_sums.glsl"
#include "rules/functions.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

// From dark violet through red to pale yellow, so that it reads by brightness alone.
vec3 heatColour(float value) {
    vec3 low = mix(vec3(0.08, 0.07, 0.25), vec3(0.62, 0.18, 0.25), clamp(value * 2.0, 0.0, 1.0));
    return mix(low, vec3(0.85, 0.76, 0.3), clamp(value * 2.0 - 1.0, 0.0, 1.0));
}

void main() {
    if (isInArea(ownSample())) {
        Site site = siteAtSample(ownSample());
        float values[RULE_ROOM];
        evaluateRules(site, values);
        groundSums[site.index].w = packMixture(Mixture(vec4(0.0), vec4(0.0), heatColour(rule_share(values[0])))).w;
    }
}
