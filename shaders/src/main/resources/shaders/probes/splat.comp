// Adds the crowns of one tile's trees to the cells that they cover. Sums and maxima do not depend on the order.
#include "culling/placing.glsl"
#include "probes/window.glsl"

layout(local_size_x = 64) in;

// For each cell of the window: the cover in 256ths; the highest top, with its tint; and 255 less the lowest bottom.
layout(std430, binding = 0) buffer Sums {
    uint sums[];
};

uniform ivec3 cornerAndSide; // The tile's corner among the window's cells, and the window's side.

void main() {
    Placed placed = placedAt(min(int(gl_GlobalInvocationID.x), tileInstances.x - 1));
    vec4 extent = extentOf(instanceModel(placed.traits)) * instanceScale(placed.traits);
    bool counts = int(gl_GlobalInvocationID.x) < tileInstances.x && traitsOf(instanceModel(placed.traits)).x > 0.5;
    vec2 centre = placed.inTile / SCENE_CELL_METRES;
    float radius = min(0.8 * extent.x / SCENE_CELL_METRES, 3.0);
    ivec2 first = max(ivec2(ceil(centre - radius - 0.5)), -cornerAndSide.xy);
    ivec2 size = max(min(ivec2(floor(centre + radius + 0.5)), cornerAndSide.z - 1 - cornerAndSide.xy) - first + 1, 0);
    float tall = extent.y + extent.z;
    for (int i = 0; i < (counts ? size.x * size.y : 0); i++) {
        ivec2 cell = first + ivec2(i % size.x, i / size.x);
        float away = distance(vec2(cell), centre);
        float cover = clamp(radius + 0.5 - away, 0.0, 1.0) * min(2.0 * radius * radius, 1.0);
        if (cover > 0.1) {
            int at = 3 * ((cell.y + cornerAndSide.y) * cornerAndSide.z + cell.x + cornerAndSide.x);
            float top = tall * (1.0 - 0.3 * min(away / (radius + 0.5), 1.0));
            atomicAdd(sums[at], uint(256.0 * cover));
            atomicMax(sums[at + 1], uint(min(4.0 * top, 255.0)) << 24 | placed.traits.z & 0xFFFFFFu);
            atomicMax(sums[at + 2], 255u - uint(min(4.0 * 0.25 * tall, 255.0)));
        }
    }
}
