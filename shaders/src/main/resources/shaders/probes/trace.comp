// Traces the probes of one block.
#include "common/directions.glsl"
#include "probes/scene.glsl"
#include "probes/transfer.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

uniform ivec2 block; // In the map.
uniform int rays;

// No farther than the next block, so that an edit outdates only its neighbours.
const float REACH_METRES = 47.0;
const int STEPS = 12;

void main() {
    ivec3 probe = ivec3(8 * block + ivec2(gl_LocalInvocationID.xy), gl_WorkGroupID.y);
    vec3 origin = placeAbove((vec2(probe.xy) + 0.5) * PROBE_METRES, LAYER_METRES[probe.z]);
    Transfer sum = Transfer(vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));
    float total = 0.0;
    for (int ray = 0; ray < rays; ray++) {
        vec3 way = spherePoint(ray, rays);
        Hit hit = trace(origin, way, REACH_METRES, STEPS);
        vec2 weights = (0.4 + abs(way.y)) * vec2(way.y > 0.0, way.y < 0.0);
        // Taken against the open sky, so that the rays' own unevenness cancels.
        sum.sky.xyz += weights.x * vec3(hit.passing, (hit.passing - 1.0) * way.xz);
        sum.upperColour.rgb += weights.x * hit.colour;
        sum.upperNormal.xyz += weights.x * hit.normal;
        sum.lowerColour.rgb += weights.y * hit.colour;
        sum.lowerNormal.xyz += weights.y * hit.normal;
        total += weights.x;
    }
    transfers[probeIndex(probe)] = Transfer(
        sum.sky / total,
        sum.upperColour / total,
        sum.upperNormal / (luminance(sum.upperColour.rgb) + 1e-6),
        sum.lowerColour / total,
        sum.lowerNormal / (luminance(sum.lowerColour.rgb) + 1e-6));
}
