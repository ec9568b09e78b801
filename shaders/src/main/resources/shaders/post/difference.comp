// Finds the rectangle that holds every pixel in which two pictures differ by more than rounding.
const int BLOCK = 4;

layout(local_size_x = 16, local_size_y = 16) in;

layout(binding = 0) uniform sampler2D before;
layout(binding = 1) uniform sampler2D after;

layout(std430, binding = 0) buffer Bounds {
    int left;
    int top;
    int right;
    int bottom;
};

uniform float tolerance;

void main() {
    ivec2 first = ivec2(gl_GlobalInvocationID.xy) * BLOCK;
    ivec2 last = textureSize(after, 0) - 1;
    vec3 largest = vec3(0.0);
    for (int i = 0; i < BLOCK * BLOCK; i++) {
        ivec2 at = min(first + ivec2(i % BLOCK, i / BLOCK), last);
        largest = max(largest, abs(texelFetch(after, at, 0).rgb - texelFetch(before, at, 0).rgb));
    }
    if (max(largest.r, max(largest.g, largest.b)) > tolerance && all(lessThanEqual(first, last))) {
        atomicMin(left, first.x);
        atomicMin(top, first.y);
        atomicMax(right, first.x + BLOCK);
        atomicMax(bottom, first.y + BLOCK);
    }
}
