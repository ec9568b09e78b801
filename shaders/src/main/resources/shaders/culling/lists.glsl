// The lists that the culling shaders share. A bin is one mesh, or the impostors, at one band of distance.

const int MESH_LEVELS = 2;
const int MESH_BINS = 8;
const int IMPOSTOR_BINS = 16384;
const int IMPOSTORS_PER_ROW = 1024;
const int IMPOSTOR_BATCH = 256;
const int GROUP_SIZE = 256;

layout(local_size_x = 256) in;

uniform int modelCount;
uniform int capacity;

struct Survivor {
    uvec4 place; // Position and scale, as floats.
    uvec4 look; // Traits, then as halves how much it is widened and how much sky its foot sees.
    uvec4 order; // Its bin, when it came there, and its id.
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
    return modelCount * MESH_LEVELS * MESH_BINS;
}

uint keptSurvivors() {
    return min(survivorCount, uint(capacity));
}
