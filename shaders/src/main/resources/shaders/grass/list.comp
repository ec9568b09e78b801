// Turns one list's bits into a list of candidates, in their own order, and finishes its draw command. One group does a list.
#include "grass/layout.glsl"

const int THREADS = 64;

layout(local_size_x = THREADS) in;

layout(std430, binding = 0) readonly buffer Members {
    uint members[];
};

layout(std430, binding = 1) writeonly buffer Commands {
    int commands[5 * (STRIPS + 1)];
    int lengths[];
};

layout(r32ui, binding = 0) writeonly uniform uimage2D lists;

uniform int wordCount;

shared int counts[THREADS];

void main() {
    int list = int(gl_WorkGroupID.y);
    int thread = int(gl_LocalInvocationIndex);
    int share = (wordCount + THREADS - 1) / THREADS;
    int end = min((thread + 1) * share, wordCount);
    int count = 0;
    for (int word = thread * share; word < end; word++) {
        count += bitCount(members[list * (capacity >> 5) + word]);
    }
    counts[thread] = count;
    memoryBarrierShared();
    barrier();

    int place = 0;
    for (int before = 0; before < thread; before++) {
        place += counts[before];
    }
    for (int word = thread * share; word < end; word++) {
        for (uint left = members[list * (capacity >> 5) + word]; left != 0u; left &= left - 1u) {
            imageStore(lists, listTexel(list, place++), uvec4(32 * word + findLSB(left)));
        }
    }
    if (thread == THREADS - 1) {
        commands[5 * list + 1] = (place + BATCH - 1) / BATCH;
        lengths[list] = place;
        imageStore(lists, ivec2(list, 0), uvec4(place));
    }
}
