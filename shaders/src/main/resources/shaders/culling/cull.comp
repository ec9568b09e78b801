// Tests the instances of one tile against a view, and picks how to draw those that remain.
#include "common/frame.glsl"
#include "common/hash.glsl"
#include "common/instance.glsl"
#include "culling/lists.glsl"
#include "models/extents.glsl"

layout(std430, binding = 2) writeonly buffer Survivors {
    Survivor survivors[];
};

layout(std430, binding = 3) readonly buffer Tile {
    uvec2 wordPairs[];
};

layout(binding = 1) uniform sampler2DArray reliefMaps;

uniform vec4 planes[4];
uniform vec2 tileLayerAndCell;
uniform vec2 meshRadii;
uniform float smallestRadius;
uniform float finestTileEnd;
uniform ivec2 tileInstances; // How many, and the id of the first.
uniform vec2 tileCorner;
uniform vec2 tileRing; // Nearer than this ring finer tiles draw the same instances; beyond it, coarser ones.

// Tiles above this level hold only one tree in four of the level below.
const float LAST_WHOLE_LEVEL = 2.0;

// Something smaller than about a pixel is not worth two triangles.
const float FARTHEST_IN_RADII = 450.0;

bool isInView(vec3 centre, float radius) {
    float inside = radius;
    for (int i = 0; i < 4; i++) {
        inside = min(inside, dot(planes[i].xyz, centre) + planes[i].w + radius);
    }
    return inside > 0.0;
}

int binOf(uint model, float distanceMetres, float radius, float stagger, uint id) {
    float radii = distanceMetres / max(radius, 1.6) * (0.9 + 0.2 * stagger);
    float octaves = log2(max(distanceMetres, 1.0));
    if (radii >= meshRadii.y) {
        // The hash spreads a band over many bins, which keeps the last step of the sort short.
        return firstImpostorBin() + min(int(octaves * 4.5), 63) * 256 + int(mixBits(id) & 255u);
    }
    int mesh = int(model) + (radii < meshRadii.x ? 0 : modelCount);
    return mesh * MESH_BINS + clamp(int(octaves) - 2, 0, MESH_BINS - 1);
}

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index >= tileInstances.x) {
        return;
    }
    uvec2 xy = wordPairs[3 * index];
    uvec2 zAndTraits = wordPairs[3 * index + 1];
    uvec3 traits = uvec3(zAndTraits.y, wordPairs[3 * index + 2]);
    vec3 position = uintBitsToFloat(uvec3(xy, zAndTraits.x)) + vec3(tileCorner.x, -eye.y, tileCorner.y);
    float away = detailDistance(position.xz);

    // Before its last tile ends, each instance shrinks away at a distance of its own, so no edge shows.
    float stagger = instanceYaw(traits);
    vec4 extent = extents[instanceModel(traits)];
    float end = min(finestTileEnd * float(1 << instanceLastLevel(traits)), extent.w * FARTHEST_IN_RADII);
    end *= mix(0.62, 1.0, stagger);
    float scale = instanceScale(traits) * clamp((end - away) / (0.08 * end), 0.0, 1.0);
    float widening = sqrt(max(1.0, away / (0.7 * finestTileEnd * exp2(LAST_WHOLE_LEVEL))));
    float radius = extent.w * scale;
    vec3 centre = position + vec3(0.0, extent.y * scale, 0.0);
    bool isOurs = away >= tileRing.x && away < tileRing.y;
    if (!isOurs || radius <= smallestRadius || !isInView(centre, 1.2 * radius * widening)) {
        return;
    }
    uint at = atomicAdd(survivorCount, 1u);
    if (at < uint(capacity)) {
        uint id = uint(tileInstances.y + index);
        int bin = binOf(instanceModel(traits), length(centre), radius, stagger, id);
        survivors[at].place = floatBitsToUint(vec4(position, scale));
        // What stands under trees gets as little sky as the ground there.
        vec2 texel = uintBitsToFloat(uvec2(xy.x, zAndTraits.x)) / tileLayerAndCell.y + 0.5;
        float skyAtFoot = texelFetch(reliefMaps, ivec3(texel, tileLayerAndCell.x), 0).b;
        survivors[at].look = uvec4(traits, packHalf2x16(vec2(widening, skyAtFoot)));
        survivors[at].order = uvec4(bin, atomicAdd(bins[bin], 1u), id, 0u);
    }
}
