#include "heights/bicubic.glsl"

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    if (all(lessThan(at, window.zw))) {
        heights[firstWord + at.y * window.z + at.x] = sampleGrid(at).x;
    }
}
