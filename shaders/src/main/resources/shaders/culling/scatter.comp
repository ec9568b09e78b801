// Gathers the ids of each bin's survivors in one place.
#include "culling/lists.glsl"

layout(std430, binding = 2) readonly buffer Survivors {
    Survivor survivors[];
};

layout(std430, binding = 3) writeonly buffer BinnedIds {
    uint binnedIds[];
};

void main() {
    if (gl_GlobalInvocationID.x < keptSurvivors()) {
        uvec3 order = survivors[gl_GlobalInvocationID.x].order.xyz;
        binnedIds[bins[order.x] + order.y] = order.z;
    }
}
