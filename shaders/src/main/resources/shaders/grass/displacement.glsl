// The map of how far grass is pushed aside; see Displacement.java. A cell holds the push and its speed.
const int PUSH_SIDE = 256;
const float PUSH_CELL_METRES = 0.25;

uniform ivec2 pushCorner;

bool isInPushMap(ivec2 cell, ivec2 corner) {
    return all(lessThan(uvec2(cell - corner), uvec2(PUSH_SIDE)));
}

int pushIndex(ivec2 cell) {
    return (cell.y & (PUSH_SIDE - 1)) * PUSH_SIDE + (cell.x & (PUSH_SIDE - 1));
}
