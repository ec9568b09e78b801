// Tests the instances of one tile against a view, and picks how to draw those that remain.
#include "common/hash.glsl"
#include "culling/lists.glsl"
#include "culling/placing.glsl"
#include "culling/visibility.glsl"

layout(std430, binding = 2) writeonly buffer Survivors {
    Survivor survivors[];
};

layout(binding = 1) uniform sampler2DArray reliefMaps;

uniform vec4 runs[32]; // For each group, which run of the tile's instances it takes.
uniform vec2 tileLayerAndCell;
uniform vec3 meshRadii; // Where each mesh ends, and the share of that over which it fades into the next.
uniform float smallestRadius;
uniform float roofsOnly;
uniform float finestTileEnd;
uniform float farthestInRadii; // Something smaller than about a pixel is not worth two triangles, nor undergrowth of a few.
uniform vec2 tileRing; // Nearer than this ring finer tiles or the first phase draw the same instances; beyond it, coarser ones.

// Tiles above this level hold only one tree in four of the level below.
const float LAST_WHOLE_LEVEL = 2.0;

// The impostor is the level after the meshes.
int binOf(uint model, int level, float distanceMetres, uint id) {
    float octaves = log2(max(distanceMetres, 1.0));
    // The hash spreads a band over many bins, which keeps the last step of the sort short.
    int ofImpostor = firstImpostorBin() + min(int(octaves * 4.5), 63) * 256 + int(mixBits(id) & 255u);
    return level == MESH_LEVELS ? ofImpostor : (int(model) + level * modelCount) * MESH_BINS + clamp(int(octaves) - 2, 0, MESH_BINS - 1);
}

void main() {
    int index = int(runs[gl_WorkGroupID.x >> 2][gl_WorkGroupID.x & 3u]) * GROUP_SIZE + int(gl_LocalInvocationID.x);
    if (index >= tileInstances.x) {
        return;
    }
    Placed placed = placedAt(index);
    uvec3 traits = placed.traits;
    float away = detailDistance(placed.position.xz);

    // Before its last tile ends, each instance shrinks away at a distance of its own, so no edge shows.
    float stagger = instanceYaw(traits);
    vec4 extent = extents[instanceModel(traits)];
    float end = min(finestTileEnd * float(1 << instanceLastLevel(traits)), extent.w * farthestInRadii * clamp(extent.w / 4.0, 0.45, 1.0));
    end = isPlaced(traits) ? max(4.0, 2.0 * extent.w * instanceScale(traits)) * farthestInRadii : end * mix(0.62, 1.0, stagger);
    float scale = instanceScale(traits) * clamp((end - away) / (0.08 * end), 0.0, 1.0);
    float widening = isPlaced(traits) ? 1.0 : sqrt(max(1.0, away / (0.7 * finestTileEnd * exp2(LAST_WHOLE_LEVEL))));

    // The box has room for its lean, for the wind, and for a widened impostor's sinking.
    vec3 up = instanceUp(traits);
    vec3 centre = placed.position + up * extent.y * scale;
    float tilt = length(up.xz);
    float across = extent.x * widening + extent.z * (tilt + 0.3 * windSpeed / (windSpeed + 13.0));
    vec3 box = 1.06 * scale * vec3(across, extent.z * widening + extent.x * (tilt + 0.1), across);
    float radius = extent.w * scale;
    bool isOurs = away >= tileRing.x && away < tileRing.y && modelTraits[instanceModel(traits)].z >= roofsOnly;
    if (!isOurs || radius <= smallestRadius || !isInView(centre, box) || isHidden(centre, box)) {
        return;
    }

    float distanceMetres = length(centre);
    float radii = distanceMetres / detailRadius(traits, radius) * (0.9 + 0.2 * stagger);
    // The pieces of a building would not join up as impostors.
    float lastMesh = modelTraits[instanceModel(traits)].z > 0.5 ? 1e9 : meshRadii.y;
    int level = radii >= lastMesh ? MESH_LEVELS : int(radii >= meshRadii.x);
    // Just before a level ends the next is drawn too, and each takes the pixels that the other leaves.
    float left = level == MESH_LEVELS ? 1.0 : (1.0 - radii / (level == 0 ? meshRadii.x : lastMesh)) / max(meshRadii.z, 1e-6);
    int fade = int(127.0 * min(left, 1.0));
    // What stands under trees gets as little sky as the ground there.
    float skyAtFoot = texelFetch(reliefMaps, ivec3(placed.inTile / tileLayerAndCell.y + 0.5, tileLayerAndCell.x), 0).b;
    uint id = uint(tileInstances.y + index);
    for (int copy = 0; copy < (fade < 127 ? 2 : 1); copy++) {
        uint at = atomicAdd(survivorCount, 1u);
        if (at < uint(capacity)) {
            int bin = binOf(instanceModel(traits), level + copy, distanceMetres, id);
            survivors[at].place = floatBitsToUint(vec4(placed.position, scale));
            survivors[at].look = uvec4(traits, packView(widening, skyAtFoot, fade + 128 * copy));
            survivors[at].order = uvec4(bin, atomicAdd(bins[bin], 1u), id, copy);
        }
    }
}
