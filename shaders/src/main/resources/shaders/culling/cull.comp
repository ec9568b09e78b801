// Tests the instances of one tile against a view, and picks how to draw those that remain.
#include "common/hash.glsl"
#include "culling/lists.glsl"
#include "culling/placing.glsl"
#include "culling/visibility.glsl"
#include "models/chains.glsl"

layout(std430, binding = 2) writeonly buffer Survivors {
    Survivor survivors[];
};

layout(binding = 1) uniform sampler2DArray reliefMaps;

uniform vec4 runs[32]; // For each group, which run of the tile's instances it takes.
uniform vec2 tileLayerAndCell;
uniform vec3 meshRadii; // Where each mesh ends, and the share of that over which it fades into the next.
uniform float smallestRadius;
uniform vec2 onlyRoofsOrTranslucent;
uniform int plainCount; // Of the models that have two meshes. The others come after them, and have chains.
uniform float chainScale;
uniform float finestTileEnd;
uniform float farthestInRadii; // Something smaller than about a pixel is not worth two triangles, nor undergrowth of a few.
uniform vec2 tileRing; // Nearer than this ring finer tiles or the first phase draw the same instances; beyond it, coarser ones.

// Tiles above this level hold only one tree in four of the level below.
const float LAST_WHOLE_LEVEL = 2.0;

// Of a large built-in tree, in metres.
const float TREE_RADIUS = 12.0;

const int IMPOSTOR = NO_MESH;

// How an instance is drawn: its mesh, the one that comes after that, and the share of its range that is left.
struct Detail {
    int mesh;
    int next;
    float left;
};

Detail plainDetail(uint model, float radii, float lastMesh) {
    int coarse = int(model) + plainCount;
    bool isFine = radii < meshRadii.x;
    return Detail(isFine ? int(model) : coarse, isFine ? coarse : IMPOSTOR, 1.0 - radii / (isFine ? meshRadii.x : lastMesh));
}

// `ownRadii` go by its true size. Only plants fade between levels, since those of a solid differ by under a pixel.
Detail chainDetail(uint model, float ownRadii, float leftToImpostor, bool fades) {
    vec4 starts = chainStarts(model) * chainScale;
    vec4 isPast = step(starts, vec4(ownRadii));
    vec4 ahead = mix(starts, vec4(1e9), isPast);
    int level = int(dot(isPast, vec4(1.0)));
    float left = fades ? 1.0 - ownRadii / min(min(ahead.x, ahead.y), min(ahead.z, ahead.w)) : 1.0;
    return Detail(chainMesh(model, level), left < leftToImpostor ? chainMesh(model, min(level + 1, 4)) : IMPOSTOR, min(left, leftToImpostor));
}

int binOf(int mesh, float distanceMetres, uint id) {
    float octaves = log2(max(distanceMetres, 1.0));
    // The hash spreads a band over many bins, which keeps the last step of the sort short.
    int ofImpostor = firstImpostorBin() + min(int(octaves * 4.5), 63) * 256 + int(mixBits(id) & 255u);
    return mesh == IMPOSTOR ? ofImpostor : mesh * MESH_BINS + clamp(int(octaves) - 2, 0, MESH_BINS - 1);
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
    uint model = instanceModel(traits);
    vec4 extent = extentOf(model);
    vec4 modelTraits = traitsOf(model);
    float usualRadius = extent.w;
#ifdef HAS_LOD_CHAINS
    if (int(model) >= plainCount) {
        // An imported model may be grown at any scale. However small its trees, a forest must not end before the horizon.
        usualRadius *= instanceScale(traits);
        usualRadius = modelTraits.x > 0.5 && usualRadius > 2.0 ? max(usualRadius, TREE_RADIUS) : usualRadius;
    }
#endif
    float end = min(finestTileEnd * float(1 << instanceLastLevel(traits)), usualRadius * farthestInRadii * clamp(usualRadius / 4.0, 0.45, 1.0));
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
    bool isOurs = away >= tileRing.x && away < tileRing.y && all(greaterThanEqual(modelTraits.zw, onlyRoofsOrTranslucent));
    if (!isOurs || radius <= smallestRadius || !isInView(centre, box) || isHidden(centre, box)) {
        return;
    }

    float distanceMetres = length(centre);
    float radii = distanceMetres / detailRadius(traits, radius) * (0.9 + 0.2 * stagger);
    // The pieces of a building would not join up as impostors.
    float lastMesh = modelTraits.z > 0.5 ? 1e9 : meshRadii.y;
    Detail detail = plainDetail(model, radii, lastMesh);
#ifdef HAS_LOD_CHAINS
    if (int(model) >= plainCount) {
        detail = chainDetail(model, distanceMetres / radius * (0.9 + 0.2 * stagger), 1.0 - radii / lastMesh, modelTraits.x > 0.5);
    }
#endif
    int mesh = radii >= lastMesh ? IMPOSTOR : detail.mesh;
    // Just before a level ends the next is drawn too, and each takes the pixels that the other leaves.
    float left = mesh == IMPOSTOR ? 1.0 : detail.left / max(meshRadii.z, 1e-6);
    int fade = int(127.0 * min(left, 1.0));
    // What stands under trees gets as little sky as the ground there.
    float skyAtFoot = texelFetch(reliefMaps, ivec3(placed.inTile / tileLayerAndCell.y + 0.5, tileLayerAndCell.x), 0).b;
    uint id = uint(tileInstances.y + index);
    for (int copy = 0; copy < (fade < 127 ? 2 : 1); copy++) {
        uint at = atomicAdd(survivorCount, 1u);
        if (at < uint(capacity)) {
            int bin = binOf(copy == 0 ? mesh : detail.next, distanceMetres, id);
            survivors[at].place = floatBitsToUint(vec4(placed.position, scale));
            survivors[at].look = uvec4(traits, packView(widening, skyAtFoot, fade + 128 * copy));
            survivors[at].order = uvec4(bin, atomicAdd(bins[bin], 1u), id, copy);
        }
    }
}
