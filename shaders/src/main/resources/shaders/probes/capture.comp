// Captures one reflection probe: not light, but what each ray meets, so that any hour can light it.
#include "common/cube.glsl"
#include "probes/scene.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(std430, binding = 0) writeonly buffer Captures {
    uvec2 captures[];
};

uniform ivec2 block; // In the map.
uniform ivec2 slotAndSide;

void main() {
    int side = slotAndSide.y;
    ivec2 own = ivec2(gl_GlobalInvocationID.xy);
    vec3 way = cubeWay(ivec2(own.x, own.y % side), own.y / side, side);
    Hit hit = trace(placeAbove((vec2(block) + 0.5) * BLOCK_METRES, 2.0), way, 115.0, 40);
    vec3 normal = hit.normal / (luminance(hit.colour) + 1e-6);
    captures[(slotAndSide.x * 6 * side + own.y) * side + own.x] = uvec2(
        packBytes(vec4(sqrt(hit.colour), hit.passing)),
        packBytes(vec4(normal * 0.5 + 0.5, 0.0)));
}
