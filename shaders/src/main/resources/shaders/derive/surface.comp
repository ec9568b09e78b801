// Packs a tile's maps; see Tile.java. Crowns shade the ground near the eye, and stand in for the trees far from it.
#define ON_LATTICE
#include "common/instance.glsl"
#include "derive/ground_sums.glsl"
#include "derive/site.glsl"
#include "growth/cells.glsl"

// Defines TREE_TIERS.
#include "generated"

layout(local_size_x = 32, local_size_y = 8) in;

layout(binding = 4) uniform usamplerBuffer plantWords;
layout(binding = 5) uniform usamplerBuffer sums;

// Heights, relief, colour, materials, then their weights.
layout(std430, binding = 3) writeonly buffer Maps {
    uint maps[];
};

// How far the ground takes the colour of the crowns over it.
uniform float crownShare;

// 0 while the ground shows a diagram in place of its materials.
uniform float materialShare;

uniform int roadPlane;
uniform ivec2 waterAndGrassPlanes;

// The factor on the grass's height. It is 0 a cell away from water and holes, so that no blade between samples stands in one.
float grassScale(Site site, float hole) {
    bool isDry = site.landform.x > seaLevel + 0.2 && WAY_REACH - readPlane(waterAndGrassPlanes.x, site) > 0.6;
    return isDry && hole < 0.05 ? materialShare * (1.0 + readPlane(waterAndGrassPlanes.y, site)) : 0.0;
}

void main() {
    if (!isInArea(ownSample())) {
        return;
    }
    Site site = siteAtSample(ownSample());
    Mixture mixture = unpackMixture(texelFetch(sums, site.index));
    vec3 colour = mixture.colour;
    float showing = 1.0;
    // No crown stands in over a road, so that it shows through a far forest.
    float offRoad = clamp((WAY_REACH - readPlane(roadPlane, site)) / (float(sampleTicks) * TICK_METRES) - 0.4, 0.0, 1.0);
    offRoad = readPlane(roadPlane, site) > 0.0 ? offRoad : 1.0;
    float skyShare = 1.0 - clamp(-0.35 * site.landform.w, 0.0, 0.3);
    for (int i = 0; i < TREE_TIERS; i++) {
        int cell;
        float cover = crownCover(tiers[i], site.ticks, cell);
        vec3 crown = sqrt(0.2 * instanceTint(uvec3(0u, 0u, texelFetch(plantWords, 6 * cell + 5).x)));
        float standingIn = min(1.0, 1.8 * cover) * crownShare * offRoad;
        // The shade between crowns mutes them.
        colour = mix(colour, mix(crown, vec3(0.13, 0.17, 0.1), 0.3), standingIn);
        showing *= max(0.0, 1.0 - 1.6 * standingIn);
        skyShare *= 1.0 - 0.55 * cover;
    }
    // The terrain's shader cuts the ground out where this is under an eighth, so the paint's soft rim rounds the hole.
    float hole = readPlane(holePlane, site);
    skyShare = hole > 0.0 ? min(max(skyShare, 0.15), max(0.125 + 2.0 * (0.5 - hole), 0.0)) : max(skyShare, 0.15);
    vec2 across = -site.landform.yz * inversesqrt(1.0 + dot(site.landform.yz, site.landform.yz));
    int count = area.z * area.w;
    int at = int(gl_GlobalInvocationID.y) * area.z + int(gl_GlobalInvocationID.x);
    maps[at] = floatBitsToUint(site.landform.x);
    maps[count + at] = packBytes(vec4((across + 1.0) * (127.0 / 255.0), skyShare, grassScale(site, hole) / 2.55));
    maps[2 * count + at] = packBytes(vec4(colour, materialShare * mix(16.0 / 255.0, 1.0, showing)));
    vec4 weights = floor(255.0 * mixture.weights / max(dot(mixture.weights, vec4(1.0)), 1e-6) + 0.5);
    maps[3 * count + at] = packBytes(mixture.materials * min(weights, 1.0) / 255.0);
    maps[4 * count + at] = packBytes(weights / 255.0);
}
