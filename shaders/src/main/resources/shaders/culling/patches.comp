// Keeps the terrain patches that can be seen, in their order, and writes the command that draws them. It runs as one group.
#include "common/frame.glsl"
#include "culling/visibility.glsl"

const int THREADS = 128;
const int PATCH_QUADS = 8;

layout(local_size_x = THREADS) in;

// Four vectors for each: the three of terrain/terrain.vert, then its lowest and highest.
layout(binding = 8) uniform usamplerBuffer patches;

layout(std430, binding = 0) writeonly buffer Kept {
    uvec4 kept[];
};

layout(std430, binding = 1) buffer Command {
    uint command[5];
    uint totalPatches;
};

uniform ivec2 firstAndCount;

shared int counts[THREADS];

bool canBeSeen(int index) {
    uvec4 place = texelFetch(patches, 4 * index);
    vec2 heights = uintBitsToFloat(texelFetch(patches, 4 * index + 3).xy) - eye.y;
    float halfSide = 0.5 * float(PATCH_QUADS << place.z) * cellMetres;
    vec2 middle = vec2(ivec2(place.xy) - eyeSample) * cellMetres - eyeInCell + halfSide;
    vec3 centre = vec3(middle.x, 0.5 * (heights.x + heights.y), middle.y);
    vec3 extent = vec3(halfSide, 0.5 * (heights.y - heights.x), halfSide) + 0.01;
    return isInView(centre, extent) && !isHidden(centre, extent);
}

void main() {
    int thread = int(gl_LocalInvocationIndex);
    int share = (firstAndCount.y + THREADS - 1) / THREADS;
    int first = firstAndCount.x + thread * share;
    int end = min(first + share, firstAndCount.x + firstAndCount.y);
    int count = 0;
    for (int index = first; index < end; index++) {
        count += int(canBeSeen(index));
    }
    counts[thread] = count;
    memoryBarrierShared();
    barrier();

    int place = 0;
    for (int before = 0; before < thread; before++) {
        place += counts[before];
    }
    for (int index = first; index < end; index++) {
        if (canBeSeen(index)) {
            for (int part = 0; part < 3; part++) {
                kept[4 * place + part] = texelFetch(patches, 4 * index + part);
            }
            place++;
        }
    }
    if (thread == THREADS - 1) {
        command = uint[](uint(6 * PATCH_QUADS * PATCH_QUADS), uint(place), 0u, 0u, 0u);
        totalPatches += uint(place);
    }
}
