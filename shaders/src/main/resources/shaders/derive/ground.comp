// Adds one biome's ground to the sums: its materials, each over those before, then its grasses where they can root.
#define ON_LATTICE
#define BY_BLOCKS
#include "derive/ground_sums.glsl"
#include "rules/functions.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

struct Cover {
    vec3 colour; // The square root of the albedo.
    float material;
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
    float fertile = covers[0].fertile;
    for (int rule = 0; rule < RULE_COUNT; rule++) {
        Cover cover = covers[rule];
        values[rule] = rule == 0 ? 1.0 : rule_share(values[rule]) * mix(1.0, fertile, cover.isGrass);
        fertile = mix(fertile, cover.fertile, values[rule] * (1.0 - cover.isGrass));
    }
    Mixture mixture = unpackMixture(groundSums[site.index]);
    // From the top down, each takes its share of what those above have left.
    for (int rule = RULE_COUNT - 1; rule >= 0; rule--) {
        float taken = weight * values[rule];
        addMaterial(mixture, covers[rule].material, taken);
        mixture.colour += covers[rule].colour * taken;
        weight -= taken;
    }
    if (readPlane(biomePlane, site) > 0.0) {
        groundSums[site.index] = packMixture(mixture);
    }
}
