// The planes that erosion works on; see Eroder. Words are ints, so that drops can add to them in any order.
#include "brushes/falloff.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 0) buffer Planes {
    int words[];
};

const int GROUND = 0;
const int WEIGHT = 1;
const int CHANGE = 2; // Kept apart from the ground, whose floats are too coarse for small amounts. It has two sides.
const int CARRIED = 4;
const int WATER = 5;

// Steps of the sums that drops add to, for each cell of height.
const float FIXED_POINT = 65536.0;

uniform ivec4 window;
uniform int level;
uniform ivec2 lastSample;
uniform int side;

ivec2 ownCell() {
    return ivec2(gl_GlobalInvocationID.xy);
}

bool isInWindow() {
    return all(lessThan(ownCell(), window.zw));
}

float spacingMetres() {
    return cellMetres * float(1 << level);
}

int indexOf(int plane, ivec2 cell) {
    ivec2 at = clamp(cell, ivec2(0), window.zw - 1);
    return (plane * window.w + at.y) * window.z + at.x;
}

float read(int plane, ivec2 cell) {
    return intBitsToFloat(words[indexOf(plane, cell)]);
}

void write(int plane, float value) {
    words[indexOf(plane, ownCell())] = floatBitsToInt(value);
}

ivec2 neighbourOffset(int i) {
    int square = i < 4 ? i : i + 1;
    return ivec2(square % 3, square / 3) - 1;
}
