// Each cell of the pyramid holds the farthest depth under it, which is the least. All levels lie in one image: level 0 on
// the left, and the others one below another on its right.
const int PYRAMID_SIDE = 512;
const int PYRAMID_LEVELS = 9;

ivec2 levelCorner(int level) {
    return level == 0 ? ivec2(0) : ivec2(PYRAMID_SIDE, PYRAMID_SIDE - (2 * PYRAMID_SIDE >> level));
}
