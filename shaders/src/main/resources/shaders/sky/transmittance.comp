// How much of the light from space reaches each height. It is worked out once.
#include "sky/air.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba16f, binding = 0) writeonly uniform image2D table;

const int STEPS = 24;

void main() {
    vec3 point;
    vec3 towardsLight;
    airTableEntry(vec2(gl_GlobalInvocationID.xy) / vec2(imageSize(table) - 1), point, towardsLight);
    float total = distanceToSpace(point, towardsLight);
    vec3 depth = vec3(0.0);
    for (int i = 0; i < STEPS; i++) {
        float t = (float(i) + 0.5) / float(STEPS);
        depth += extinction(densities(point + towardsLight * total * t * t)) * total * 2.0 * t / float(STEPS);
    }
    float horizon = -sqrt(max(0.0, 1.0 - PLANET_RADIUS * PLANET_RADIUS / (point.y * point.y)));
    imageStore(table, ivec2(gl_GlobalInvocationID.xy), vec4(exp(-depth) * smoothstep(horizon - 0.02, horizon + 0.01, towardsLight.y), 1.0));
}
