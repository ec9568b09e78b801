// Turns the bins' counts into starts, and writes the draw commands. It runs as one group.
#include "culling/lists.glsl"

layout(std430, binding = 3) readonly buffer MeshRanges {
    uvec4 meshRanges[];
};

layout(std430, binding = 4) writeonly buffer Commands {
    uint commands[];
};

uniform int isCamera;
uniform int drawCount;

shared uint shareTotals[GROUP_SIZE];

// Where a bin starts, while the bins still hold counts.
uint startOf(int bin, int share) {
    uint start = 0u;
    for (int before = 0; before < bin / share; before++) {
        start += shareTotals[before];
    }
    for (int before = bin / share * share; before < bin; before++) {
        start += bins[before];
    }
    return start;
}

void writeCommand(int at, uvec4 range, uint instances, uint firstInstance) {
    commands[5 * at] = range.x;
    commands[5 * at + 1] = instances;
    commands[5 * at + 2] = range.y;
    commands[5 * at + 3] = range.z;
    commands[5 * at + 4] = firstInstance;
}

void main() {
    int thread = int(gl_LocalInvocationIndex);
    int binCount = firstImpostorBin() + IMPOSTOR_BINS + 1;
    int share = (binCount + GROUP_SIZE - 1) / GROUP_SIZE;
    int first = thread * share;
    int end = min(first + share, binCount);
    uint total = 0u;
    for (int bin = first; bin < end; bin++) {
        total += bins[bin];
    }
    shareTotals[thread] = total;
    memoryBarrierShared();
    barrier();

    for (int draw = thread; draw < drawCount; draw += GROUP_SIZE) {
        int mesh = int(meshRanges[draw].w);
        uint count = 0u;
        for (int band = 0; band < MESH_BINS; band++) {
            count += bins[mesh * MESH_BINS + band];
        }
        writeCommand(draw, meshRanges[draw], count, startOf(mesh * MESH_BINS, share));
        atomicAdd(totalTriangles, count * meshRanges[draw].x / 3u);
    }
    if (thread == 0) {
        uint impostors = keptSurvivors() - startOf(firstImpostorBin(), share);
        writeCommand(drawCount, uvec4(6 * IMPOSTOR_BATCH, 0, 0, 0), (impostors + 255u) / uint(IMPOSTOR_BATCH), 0u);
        atomicAdd(totalTriangles, 2u * impostors);
        cameraInstances += uint(isCamera) * keptSurvivors();
        // At least one group, which writes down how many impostors there are.
        groups = uint[](keptSurvivors() / uint(GROUP_SIZE) + 1u, 1u, 1u);
    }
    uint start = startOf(first, share);
    memoryBarrierBuffer();
    barrier();

    for (int bin = first; bin < end; bin++) {
        uint count = bins[bin];
        bins[bin] = start;
        start += count;
    }
}
