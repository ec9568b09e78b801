// Puts the ground and the crowns together, and notes the blocks in which that differs from what the map held.
#include "common/instance.glsl"
#include "probes/window.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(binding = 0) uniform sampler2DArray heightMaps;
layout(binding = 1) uniform sampler2DArray reliefMaps;
layout(binding = 2) uniform sampler2DArray colourMaps;
layout(rgba32ui, binding = 0) uniform uimage2D scene;
layout(r32f, binding = 1) writeonly uniform image2D groundMap;

layout(std430, binding = 0) readonly buffer Sums {
    uint sums[];
};

layout(std430, binding = 1) writeonly buffer Changed {
    uint changed[];
};

uniform ivec2 firstCell; // Of the window, in the world.
uniform ivec2 lastCell; // Of the world.
uniform ivec4 tiling; // The first tile's column and row, a tile's side in cells, and the samples in a cell.
uniform vec4 tileLayers[4];

const vec3 WATER_ROOT = vec3(0.16, 0.22, 0.26);

void main() {
    ivec2 own = ivec2(gl_GlobalInvocationID.xy);
    int side = int(gl_NumWorkGroups.x * gl_WorkGroupSize.x);
    ivec2 cell = clamp(firstCell + own, ivec2(0), lastCell);
    ivec2 tile = cell / tiling.z;
    ivec3 texel = ivec3((cell - tile * tiling.z) * tiling.w, tileLayers[tile.y - tiling.y][tile.x - tiling.x]);
    float height = texelFetch(heightMaps, texel, 0).r;
    bool isSea = height < seaLevel;
    vec2 across = isSea ? vec2(127.0 / 255.0) : texelFetch(reliefMaps, texel, 0).xy;
    int at = 3 * (own.y * side + own.x);
    uvec4 words = uvec4(
        floatBitsToUint(max(height, seaLevel)),
        packBytes(vec4(isSea ? WATER_ROOT : texelFetch(colourMaps, texel, 0).rgb, 0.0)),
        sums[at + 1] & 0xFFFFFFu | min(sums[at] / 2u, 190u) << 24,
        sums[at + 1] >> 24 | (255u - sums[at + 2]) << 8 | packBytes(vec4(0.0, 0.0, across)));
    ivec2 place = (firstCell + own) & (SCENE_SIDE - 1);
    if (imageLoad(scene, place) != words) {
        changed[gl_WorkGroupID.y * gl_NumWorkGroups.x + gl_WorkGroupID.x] = 1u;
    }
    imageStore(scene, place, words);
    imageStore(groundMap, place, vec4(max(height, seaLevel)));
}
