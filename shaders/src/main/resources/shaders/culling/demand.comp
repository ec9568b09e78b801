// Finds how near each model comes to the eye, in view or not, so that turning round needs no loading.
#include "culling/placing.glsl"

layout(local_size_x = 256) in;

// For each model, as the bits of floats: the least distance for each unit of scale, and the least in radii.
layout(std430, binding = 0) buffer Nearest {
    uint nearest[];
};

void main() {
    if (int(gl_GlobalInvocationID.x) >= tileInstances.x) {
        return;
    }
    Placed placed = placedAt(int(gl_GlobalInvocationID.x));
    uint model = instanceModel(placed.traits);
    float scale = instanceScale(placed.traits);
    vec4 extent = extentOf(model);
    float away = length(placed.position + vec3(0.0, extent.y * scale, 0.0));
    uvec2 found = floatBitsToUint(vec2(away / scale, away / detailRadius(placed.traits, extent.w * scale)));
    if (found.x < nearest[2u * model] || found.y < nearest[2u * model + 1u]) {
        atomicMin(nearest[2u * model], found.x);
        atomicMin(nearest[2u * model + 1u], found.y);
    }
}
