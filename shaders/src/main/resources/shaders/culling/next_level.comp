#include "culling/pyramid.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(r32f, binding = 0) uniform image2D pyramid;

uniform int level;
uniform ivec2 lastBelow; // The last cell of the level below.

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThan(2 * cell, lastBelow))) {
        return;
    }
    float farthest = 1.0;
    for (int i = 0; i < 4; i++) {
        farthest = min(farthest, imageLoad(pyramid, levelCorner(level - 1) + min(2 * cell + ivec2(i & 1, i >> 1), lastBelow)).r);
    }
    imageStore(pyramid, levelCorner(level) + cell, vec4(farthest));
}
