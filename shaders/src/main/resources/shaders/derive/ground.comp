// Adds one biome's ground to the sums: its materials, each over those before, then its grasses where they can root.
#define ON_LATTICE
#define BY_BLOCKS
#include "derive/ground_sums.glsl"
#include "rules/functions.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

struct Cover {
    vec3 colour; // The square root of the albedo.
    float rocky;
    float fertile;
    float isGrass;
};

layout(std140, binding = 6) uniform Covers {
    Cover covers[32];
};

uniform int biomePlane;

void main() {
    ivec2 own = ownSample();
    if (!isInArea(own)) {
        return;
    }
    Site site = siteAtSample(own);
    float weight = min(readPlane(biomePlane, site), 1.0);
    float values[RULE_ROOM];
    evaluateRules(site, values);
    vec3 colour = covers[0].colour;
    vec3 traits = vec3(covers[0].rocky, covers[0].fertile, 0.0);
    for (int rule = 0; rule < RULE_COUNT; rule++) {
        Cover cover = covers[rule];
        float share = rule_share(values[rule]) * mix(1.0, traits.y, cover.isGrass);
        colour = mix(colour, cover.colour, share);
        traits = mix(traits, vec3(cover.rocky, mix(cover.fertile, traits.y, cover.isGrass), cover.isGrass), share);
    }
    groundSums[site.index] += packGround(colour * weight, traits.xz * weight);
}
