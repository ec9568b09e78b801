// Turns each list's bits into a list of candidates, in their own order, and finishes its draw command.
#include "grass/counts.glsl"

layout(std430, binding = 1) writeonly buffer Commands {
    int commands[5 * (STRIPS + 1)];
    int lengths[];
};

layout(r32ui, binding = 0) writeonly uniform uimage2D lists;

void main() {
    int list = int(gl_WorkGroupID.y);
    int own = int(gl_GlobalInvocationID.x);
    if (own >= patchCount) {
        return;
    }
    int place = 0;
    for (int group = 0; group < int(gl_WorkGroupID.x); group++) {
        place += counts[groupTotalAt(list, group)];
    }
    for (int before = 0; before < int(gl_LocalInvocationIndex); before++) {
        place += counts[groupTotalAt(list, int(gl_WorkGroupID.x)) + 1 + before];
    }
    for (int word = own * PATCH_WORDS; word < (own + 1) * PATCH_WORDS; word++) {
        for (uint left = memberWord(list, word); left != 0u; left &= left - 1u) {
            imageStore(lists, listTexel(list, place++), uvec4(32 * word + findLSB(left)));
        }
    }
    if (own == patchCount - 1) {
        commands[5 * list + 1] = (place + BATCH - 1) / BATCH;
        lengths[list] = place;
        imageStore(lists, ivec2(list, 0), uvec4(place));
    }
}
