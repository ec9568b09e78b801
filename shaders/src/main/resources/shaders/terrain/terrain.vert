// One vertex of a terrain patch. Towards the end of its level's range an odd vertex slides onto its even
// neighbour, so the patch has become the next level's mesh by the time that they meet.
#include "terrain/skirt.glsl"

const int SIDE = 9;

layout(location = 0) in uvec4 place; // The corner in finest samples, and the mesh level.
layout(location = 1) in uvec4 maps; // Layer and level of its tile, then of that tile's parent.
layout(location = 2) in uvec4 rangeBits; // Where its mesh morphs, then where its maps fade into the parent's.

layout(binding = 0) uniform sampler2DArray heights;

uniform mat4 clipFromEye;


out vec4 positionAndOutside;
out vec4 mapCoordinates;
flat out vec4 layersAndFade;
out vec3 gridAndLevel;

ivec2 tileCorner(uint level) {
    return ivec2(place.xy) & ~((cellsPerTile << level) - 1);
}

// Built from integers, so that every patch that shares a vertex gets the same bits for it.
vec3 positionOf(ivec2 finestSample) {
    float height = texelFetch(heights, ivec3((finestSample - tileCorner(maps.y)) >> maps.y, maps.x), 0).r;
    precise vec2 offset = vec2(min(finestSample, lastSample) - eyeSample) * cellMetres - eyeInCell;
    return vec3(offset.x, height - eye.y, offset.y);
}

vec2 mapCoordinate(vec2 fromPatchCorner, uint level) {
    vec2 inTile = (vec2(ivec2(place.xy) - tileCorner(level)) + fromPatchCorner) / float(1 << level);
    return (inTile + 0.5) / float(cellsPerTile + 1);
}

void main() {
    int inGrid = gl_VertexID % (SIDE * SIDE);
    ivec2 grid = ivec2(inGrid % SIDE, inGrid / SIDE);
    ivec2 own = ivec2(place.xy) + (grid << place.z);
    ivec2 even = ivec2(place.xy) + ((grid & ~1) << place.z);
    // On the world's far edges a vertex stays on the edge.
    even = mix(even, own, greaterThanEqual(own, lastSample));
    vec4 ranges = uintBitsToFloat(rangeBits);
    vec3 position = positionOf(own);
    vec3 evenPosition = positionOf(even);
    float morph = clamp((detailDistance(position.xz) - ranges.x) / (ranges.y - ranges.x), 0.0, 1.0);
    precise vec3 morphed = morph > 0.999 ? evenPosition : position + (evenPosition - position) * morph;

    float outside = skirtShare(gl_VertexID / (SIDE * SIDE));
    positionAndOutside = vec4(outside > 0.0 ? skirtPosition(morphed, outside) : morphed, outside);
    gl_Position = clipFromEye * vec4(positionAndOutside.xyz, 1.0);

    ivec2 corner = ivec2(place.xy);
    vec2 fromCorner = mix(vec2(min(own, lastSample) - corner), vec2(min(even, lastSample) - corner), morph);
    mapCoordinates = vec4(mapCoordinate(fromCorner, maps.y), mapCoordinate(fromCorner, maps.w));
    gridAndLevel = vec3(grid, place.z);
    layersAndFade = vec4(maps.x, maps.z, ranges.zw);
}
