// Jump flooding. Each sample keeps the way to the nearest edge found so far, in cells and from itself, so that
// the result does not depend on where the lattice starts.

#include "common/fetch.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

// The values whose edge is sought, then two sides of two words a sample.
layout(std430, binding = 2) writeonly buffer Flood {
    vec2 ways[];
};

// The same buffer, for reading the values and the side that is not being written.
layout(binding = 4) uniform usamplerBuffer floodValues;
layout(binding = 5) uniform usamplerBuffer floodWays;

uniform ivec4 lattice;
uniform vec2 edgeAndOutside; // The value at the edge, and 1 if larger values lie outside or -1 if smaller do.
uniform int side;

const vec2 NO_EDGE = vec2(1e6);

bool isOnLattice() {
    return all(lessThan(ivec2(gl_GlobalInvocationID.xy), lattice.zw));
}

int floodIndex(ivec2 at) {
    ivec2 inside = clamp(at, ivec2(0), lattice.zw - 1);
    return inside.y * lattice.z + inside.x;
}

// Positive outside, negative inside.
float outwardness(ivec2 at) {
    return (fetchFloat(floodValues, floodIndex(at)) - edgeAndOutside.x) * edgeAndOutside.y;
}

int wayIndex(int ofSide, ivec2 at) {
    return (1 + 2 * ofSide) * (lattice.z * lattice.w / 2) + floodIndex(at);
}

vec2 readWay(ivec2 at) {
    return fetchVec2(floodWays, wayIndex(side, at));
}

void writeWay(int toSide, vec2 way) {
    ways[wayIndex(toSide, ivec2(gl_GlobalInvocationID.xy))] = way;
}

vec2 shorter(vec2 a, vec2 b) {
    return dot(b, b) < dot(a, a) ? b : a;
}
