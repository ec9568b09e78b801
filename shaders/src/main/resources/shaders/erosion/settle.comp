// Side 0 works out what the drops have done to each cell; side 1 makes that the ground and clears their sums.
#include "erosion/ground.glsl"

void main() {
    if (!isInWindow()) {
        return;
    }
    if (side == 1) {
        write(CHANGE, read(CHANGE + 1, ownCell()));
        words[indexOf(CARRIED, ownCell())] = 0;
        return;
    }
    float change = read(CHANGE, ownCell());
    float own = read(GROUND, ownCell()) + change;
    float carried = 0.4 * float(words[indexOf(CARRIED, ownCell())]);
    vec2 room = vec2(0.0);
    for (int i = 0; i < 8; i++) {
        ivec2 other = ownCell() + neighbourOffset(i);
        float rise = read(GROUND, other) + read(CHANGE, other) - own;
        room = vec2(min(room.x, rise), max(room.y, rise));
        carried += 0.075 * float(words[indexOf(CARRIED, other)]);
    }
    // Many drops in one channel must not dig a pit or heap up a mound.
    float moved = clamp(carried / FIXED_POINT * spacingMetres(), 0.4 * room.x, 0.25 * room.y);
    write(CHANGE + 1, change + moved * min(1.0, 4.0 * read(WEIGHT, ownCell())));
}
