// Samples beside an edge start with the way to where it crosses between them and their neighbour.
#include "distance/flood.glsl"

const ivec2 NEIGHBOURS[4] = ivec2[](ivec2(1, 0), ivec2(-1, 0), ivec2(0, 1), ivec2(0, -1));

void main() {
    if (!isOnLattice()) {
        return;
    }
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    float own = outwardness(at);
    vec2 way = NO_EDGE;
    for (int i = 0; i < 4; i++) {
        float other = outwardness(at + NEIGHBOURS[i]);
        way = (own > 0.0) == (other > 0.0) ? way : shorter(way, vec2(NEIGHBOURS[i]) * own / (own - other));
    }
    writeWay(0, way);
}
