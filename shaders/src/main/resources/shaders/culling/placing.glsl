// An instance of a tile, as it stands for this eye.
#include "common/frame.glsl"
#include "common/instance.glsl"
#include "models/extents.glsl"

// A model counts as at least this large when its level of detail is chosen, or ferns would be cards at the eye's feet.
const float LEAST_RADIUS = 1.6;

// An impostor suits a plant far better than it does a prop, so props keep their meshes much farther.
float detailRadius(uvec3 traits, float radius) {
    bool isProp = isPlaced(traits) && traitsOf(instanceModel(traits)).x < 0.5;
    return max(radius, LEAST_RADIUS) * (isProp ? 6.0 : 1.0);
}

layout(std430, binding = 3) readonly buffer Tile {
    uvec2 wordPairs[];
};

uniform ivec2 tileInstances; // How many, and the id of the first.
uniform vec2 tileCorner;

struct Placed {
    vec2 inTile;
    vec3 position;
    uvec3 traits;
};

Placed placedAt(int index) {
    uvec2 xy = wordPairs[3 * index];
    uvec2 zAndTraits = wordPairs[3 * index + 1];
    vec3 own = uintBitsToFloat(uvec3(xy, zAndTraits.x));
    return Placed(own.xz, own + vec3(tileCorner.x, -eye.y, tileCorner.y), uvec3(zAndTraits.y, wordPairs[3 * index + 2]));
}
