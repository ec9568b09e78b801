// What every stage of the derivation shares; see StageContext.java.
// Places are in ticks, 40,960 to a tile. Samples, growth cells and plants all lie on whole ticks, so a result
// never depends on the window that it was worked out in.
//
// A software driver runs both sides of every branch, and each loop at least once. So work that is often not
// needed is left out by a constant or by a list of blocks, not by an "if".

#include "common/fetch.glsl"

const float TICK_METRES = 5.0 / 1024.0;
const int TIERS = 5;

// The fixed planes. Plane 0 is all zeros, and stands in for any field that is absent here.
const int PLANE_HEIGHT = 1;

// The planes of roads and of water hold this less the metres to the nearest edge, so zeros mean that none is near.
const float WAY_REACH = 32.0;

// A grid of growth cells. Far from the eye each of its cells stands for a square of 2^thinning real ones.
struct Tier {
    ivec4 cells; // The corner and size.
    int firstCell;
    int sizeShift; // A real cell is 2^sizeShift ticks wide.
    int thinning;
    int lastWholeLevel;
};

layout(std140, binding = 4) uniform Work {
    ivec4 window; // The corner and size of the planes, in samples of this level.
    ivec2 worldTicks;
    int sampleTicks;
    int tileLevel;
    float seaLevel;
    float lowestLand;
    float highestLand;
    uint worldSeed;
    ivec2 tileCornerTicks;
    int planeSize;
    int holePlane;
    Tier tiers[TIERS];
};

layout(std430, binding = 0) buffer Planes {
    float planes[];
};

// The planes again, for reading what an earlier dispatch has left.
layout(binding = 1) uniform usamplerBuffer planeTexels;

// For each sample: the height, the rise to the east and to the south, and the curvature.
layout(binding = 2) uniform usamplerBuffer landformTexels;

uniform ivec4 area; // The samples that this dispatch covers, all within the window.

#ifdef BY_BLOCKS
// Each group takes one block from this list, and not its own place in the area.
layout(std430, binding = 6) readonly buffer Blocks {
    ivec2 blockCorners[];
};

ivec2 ownSample() {
    return blockCorners[gl_WorkGroupID.x] + ivec2(gl_LocalInvocationID.xy);
}
#else
ivec2 ownSample() {
    return area.xy + ivec2(gl_GlobalInvocationID.xy);
}
#endif

bool isInArea(ivec2 at) {
    return all(lessThan(uvec2(at - area.xy), uvec2(area.zw)));
}

int indexOf(ivec2 latticeSample) {
    return (latticeSample.y - window.y) * window.z + latticeSample.x - window.x;
}
