// Packs a tile's maps; see Tile.java. Crowns shade the ground near the eye, and stand in for the trees far from it.
#define ON_LATTICE
#include "common/instance.glsl"
#include "derive/ground_sums.glsl"
#include "derive/site.glsl"
#include "growth/cells.glsl"

// Defines TREE_TIERS.
#include "generated"

layout(local_size_x = 32, local_size_y = 8) in;

layout(std430, binding = 2) readonly buffer Plants {
    uint plantWords[];
};

// Heights, then relief, then colour.
layout(std430, binding = 3) writeonly buffer Maps {
    uint maps[];
};

// How far the ground takes the colour of the crowns over it.
uniform float crownShare;

void main() {
    if (!isInArea(ownSample())) {
        return;
    }
    Site site = siteAtSample(ownSample());
    vec3 colour;
    vec2 rockyAndGrassy;
    unpackGround(groundSums[site.index], colour, rockyAndGrassy);
    float skyShare = 1.0 - clamp(-0.35 * site.landform.w, 0.0, 0.3);
    for (int i = 0; i < TREE_TIERS; i++) {
        int cell;
        float cover = crownCover(tiers[i], site.ticks, cell);
        vec3 crown = sqrt(0.2 * instanceTint(uvec3(0u, 0u, plantWords[6 * cell + 5])));
        float standingIn = min(1.0, 1.8 * cover) * crownShare;
        // The shade between crowns mutes them. From afar a canopy is as lumpy as rock, so it borrows rock's detail.
        colour = mix(colour, mix(crown, vec3(0.13, 0.17, 0.1), 0.3), standingIn);
        rockyAndGrassy = mix(rockyAndGrassy, vec2(0.9, 0.0), standingIn);
        skyShare *= 1.0 - 0.55 * cover;
    }
    // The terrain's shader cuts the ground out where this is under an eighth, so the paint's soft rim rounds the hole.
    float hole = readPlane(holePlane, site);
    skyShare = hole > 0.0 ? min(max(skyShare, 0.15), max(0.125 + 2.0 * (0.5 - hole), 0.0)) : max(skyShare, 0.15);
    vec2 across = -site.landform.yz * inversesqrt(1.0 + dot(site.landform.yz, site.landform.yz));
    int count = area.z * area.w;
    int at = int(gl_GlobalInvocationID.y) * area.z + int(gl_GlobalInvocationID.x);
    maps[at] = floatBitsToUint(site.landform.x);
    maps[count + at] = packBytes(vec4((across + 1.0) * (127.0 / 255.0), skyShare, rockyAndGrassy.x));
    maps[2 * count + at] = packBytes(vec4(colour, rockyAndGrassy.y));
}
