// The lists that the culling shaders share. A bin is one mesh, or the impostors, at one band of distance.

const int MESH_BINS = 8;
const int IMPOSTOR_BINS = 16384;
const int IMPOSTORS_PER_ROW = 1024;
const int IMPOSTOR_BATCH = 256;
const int GROUP_SIZE = 256;

layout(local_size_x = 256) in;

uniform int meshCount;
uniform int capacity;

struct Survivor {
    uvec4 place; // Position and scale, as floats.
    uvec4 look; // Traits, then the word of packView.
    uvec4 order; // Its bin, when it came there, its id, and 1 for the second of two levels that overlap.
};

layout(std430, binding = 0) buffer Counters {
    uint survivorCount;
    uint groups[3];
    uint totalTriangles;
    uint cameraInstances;
};

// First how many each bin holds; after the scan, where each starts.
layout(std430, binding = 1) buffer Bins {
    uint bins[];
};

int firstImpostorBin() {
    return meshCount * MESH_BINS;
}

uint keptSurvivors() {
    return min(survivorCount, uint(capacity));
}
