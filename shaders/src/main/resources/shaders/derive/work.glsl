// What every stage of the derivation shares; see Work.java.
// Places are in ticks, 40,960 to a tile. Samples, growth cells and plants all lie on whole ticks, so a result
// never depends on the window that it was worked out in.

const float TICK_METRES = 5.0 / 1024.0;
const int TIERS = 5;

// The fixed planes. Plane 0 is all zeros, and stands in for any field that is absent here.
const int PLANE_HEIGHT = 1;
const int PLANE_RISE_EAST = 2;
const int PLANE_RISE_SOUTH = 3;
const int PLANE_CURVATURE = 4;
const int PLANE_GROUND_COLOUR = 5;
const int PLANE_GROUND_TEXTURE = 6;
const int PLANE_HEAT = 7;

// A grid of growth cells. Far from the eye each of its cells stands for a square of 2^thinning real ones.
struct Tier {
    ivec4 cells; // The corner and size.
    int firstCell;
    int sizeShift; // A real cell is 2^sizeShift ticks wide.
    int thinning;
    int unused;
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
    Tier tiers[TIERS];
};

layout(std430, binding = 0) buffer Planes {
    float planes[];
};

uniform ivec4 area; // The samples that this dispatch covers.

bool isInArea() {
    return all(lessThan(ivec2(gl_GlobalInvocationID.xy), area.zw));
}

ivec2 ownSample() {
    return area.xy + ivec2(gl_GlobalInvocationID.xy);
}

int indexOf(int plane, ivec2 latticeSample) {
    ivec2 at = clamp(latticeSample - window.xy, ivec2(0), window.zw - 1);
    return (plane * window.w + at.y) * window.z + at.x;
}
