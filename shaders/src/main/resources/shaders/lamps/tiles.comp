// Lists the lamps whose spheres touch each tile's cone, short of the farthest thing that the tile shows.
#include "lamps/lamp.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(binding = 0) uniform sampler2D depths;

layout(std430, binding = 0) writeonly buffer Lists {
    int lists[];
};

uniform int lampCount;

void main() {
    ivec2 tile = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(tile, tileSideAndCounts.yz))) {
        return;
    }
    int side = tileSideAndCounts.x;
    float farthest = 1.0;
    for (int i = 0; i < side * side; i++) {
        farthest = min(farthest, texelFetch(depths, min(tile * side + ivec2(i % side, i / side), ivec2(frameSize) - 1), 0).r);
    }
    float deepest = nearPlane / max(farthest, 1e-7);
    vec3 middle = viewRay((vec2(tile) + 0.5) * float(side) / frameSize);
    // From the tile's middle to its corner, one metre ahead.
    float spread = 1.45 * float(side) * length(viewDown) / frameSize.y;
    int count = 0;
    for (int index = 0; index < lampCount && count < LIST_WORDS - 1; index++) {
        Lamp lamp = lampAt(index);
        float ahead = clamp(dot(lamp.position, middle) / dot(middle, middle), 0.0, deepest);
        if (distance(lamp.position, middle * ahead) < lamp.reach + spread * (ahead + lamp.reach)) {
            lists[listOf(tile) + ++count] = index;
        }
    }
    lists[listOf(tile)] = count;
}
