// The scenery beyond the world's edge; see TerrainSkirt.java. It depends on the edge's point alone, so patches agree.
#include "common/frame.glsl"

const float SKIRT_RINGS = 8.0;

uniform vec2 skirtFloorAndReach;

// The level direction in which the skirt leaves a point of the edge, which is given from the eye.
vec2 outwardsFrom(vec3 edge) {
    return normalize(2.0 * (edge.xz + eye.xz) / (vec2(lastSample) * cellMetres) - 1.0);
}

// 0 at the edge and 1 at the far end. The rings are closest at the edge.
float skirtShare(int ring) {
    return float(ring * ring) / (SKIRT_RINGS * SKIRT_RINGS);
}

vec3 skirtPosition(vec3 edge, float share) {
    float floorFromEye = min(skirtFloorAndReach.x - eye.y, edge.y);
    vec2 across = edge.xz + outwardsFrom(edge) * share * skirtFloorAndReach.y;
    return vec3(across.x, edge.y + (floorFromEye - edge.y) * mix(share, smoothstep(0.0, 1.0, share), 0.6), across.y);
}
