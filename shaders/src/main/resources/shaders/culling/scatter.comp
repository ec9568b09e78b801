// Gathers the ids of each bin's survivors in one place.
#include "culling/lists.glsl"

layout(std430, binding = 2) readonly buffer Survivors {
    Survivor survivors[];
};

layout(std430, binding = 3) writeonly buffer BinnedIds {
    uint binnedIds[];
};

uniform int isCamera;

void main() {
    if (gl_GlobalInvocationID.x < keptSurvivors()) {
        uvec4 order = survivors[gl_GlobalInvocationID.x].order;
        // One that is fading between two levels was counted twice.
        if (isCamera == 1 && order.w == 1u) {
            atomicAdd(cameraInstances, ~0u);
        }
        binnedIds[bins[order.x] + order.y] = order.z;
    }
}
