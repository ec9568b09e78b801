// Puts each survivor in its final place: by bin, then by id.
#include "culling/lists.glsl"

layout(std430, binding = 2) readonly buffer Survivors {
    Survivor survivors[];
};

layout(std430, binding = 3) readonly buffer BinnedIds {
    uint binnedIds[];
};

layout(std430, binding = 4) writeonly buffer MeshInstances {
    uvec4 meshInstances[];
};

// Row 0 holds the count; each later row holds two texels for each impostor.
layout(rgba32ui, binding = 0) writeonly uniform uimage2D impostorInstances;

void main() {
    uint meshInstanceCount = bins[firstImpostorBin()];
    if (gl_GlobalInvocationID.x == 0u) {
        imageStore(impostorInstances, ivec2(0), uvec4(keptSurvivors() - meshInstanceCount));
    }
    if (gl_GlobalInvocationID.x >= keptSurvivors()) {
        return;
    }
    Survivor survivor = survivors[gl_GlobalInvocationID.x];
    uint first = bins[survivor.order.x];
    uint end = bins[survivor.order.x + 1u];
    uint at = first;
    for (uint other = first; other < end; other++) {
        at += binnedIds[other] < survivor.order.z ? 1u : 0u;
    }
    if (at < meshInstanceCount) {
        meshInstances[2u * at] = survivor.place;
        meshInstances[2u * at + 1u] = survivor.look;
    } else {
        int impostor = int(at - meshInstanceCount);
        ivec2 texel = ivec2(2 * (impostor % IMPOSTORS_PER_ROW), 1 + impostor / IMPOSTORS_PER_ROW);
        imageStore(impostorInstances, texel, survivor.place);
        imageStore(impostorInstances, texel + ivec2(1, 0), survivor.look);
    }
}
