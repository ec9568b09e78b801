// Adds one biome's ground to the sums: its materials, each over those before, then its grasses where they can root.
#define ON_LATTICE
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

// The sums are kept as bit fields of whole floats, which are exact up to 2^24: two planes instead of five.
void add(int plane, uint fields) {
    planes[indexOf(plane, ownSample())] += float(fields);
}

void main() {
    if (!isInArea()) {
        return;
    }
    Site site = siteAtSample(ownSample());
    float weight = min(readPlane(biomePlane, site), 1.0);
    if (weight <= 0.0) {
        return;
    }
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
    uvec3 fine = uvec3(colour * weight * 4000.0);
    uvec2 coarse = uvec2(traits.xz * weight * 63.0);
    add(PLANE_GROUND_COLOUR, fine.r | fine.g << 12);
    add(PLANE_GROUND_TEXTURE, fine.b | coarse.x << 12 | coarse.y << 18);
}
