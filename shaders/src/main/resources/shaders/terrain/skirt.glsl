// The scenery beyond the world's edge; see TerrainSkirt.java. It depends on the edge's point alone, so patches agree.
#include "common/frame.glsl"

const float OUTSKIRT_RINGS = 8.0;

uniform vec2 outskirtFloorAndReach;

// The level direction in which the outskirts leave a point of the edge, which is given from the eye.
vec2 outwardsFrom(vec3 edge) {
    return normalize(2.0 * (edge.xz + eye.xz) / (vec2(lastSample) * cellMetres) - 1.0);
}

// 0 at the edge and 1 at the far end. The rings are closest at the edge.
float outskirtShare(int ring) {
    return float(ring * ring) / (OUTSKIRT_RINGS * OUTSKIRT_RINGS);
}

vec3 outskirtPosition(vec3 edge, float share) {
    float floorFromEye = min(outskirtFloorAndReach.x - eye.y, edge.y);
    vec2 across = edge.xz + outwardsFrom(edge) * share * outskirtFloorAndReach.y;
    return vec3(across.x, edge.y + (floorFromEye - edge.y) * mix(share, smoothstep(0.0, 1.0, share), 0.6), across.y);
}
