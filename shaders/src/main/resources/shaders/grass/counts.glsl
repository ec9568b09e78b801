// What count.comp leaves for list.comp. One thread takes one patch of one list.
#include "grass/layout.glsl"

const int PATCH_WORDS = 8;
const int GROUP_PATCHES = 32;

layout(local_size_x = GROUP_PATCHES) in;

layout(std430, binding = 0) readonly buffer Members {
    uint members[];
};

// For each list, and in it each group of patches: the group's members, then those of each patch.
layout(std430, binding = 2) buffer Counts {
    int counts[];
};

uniform int patchCount;

int groupTotalAt(int list, int group) {
    return (list * int(gl_NumWorkGroups.x) + group) * (1 + GROUP_PATCHES);
}

uint memberWord(int list, int word) {
    return members[list * (capacity >> 5) + word];
}
