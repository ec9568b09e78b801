// Counts the members that each list has in each patch.
#include "grass/counts.glsl"

void main() {
    int list = int(gl_WorkGroupID.y);
    int own = int(gl_GlobalInvocationID.x);
    if (own >= patchCount) {
        return;
    }
    int count = 0;
    for (int word = 0; word < PATCH_WORDS; word++) {
        count += bitCount(memberWord(list, own * PATCH_WORDS + word));
    }
    int total = groupTotalAt(list, int(gl_WorkGroupID.x));
    counts[total + 1 + int(gl_LocalInvocationIndex)] = count;
    atomicAdd(counts[total], count);
}
