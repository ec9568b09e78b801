#include "distance/flood.glsl"

uniform int jump;

void main() {
    if (!isOnLattice()) {
        return;
    }
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    vec2 way = NO_EDGE;
    for (int i = 0; i < 9; i++) {
        ivec2 other = clamp(at + (ivec2(i % 3, i / 3) - 1) * jump, ivec2(0), lattice.zw - 1);
        way = shorter(way, readWay(other) + vec2(other - at));
    }
    writeWay(1 - side, way);
}
