layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 0) buffer Heights {
    float heights[];
};

layout(std430, binding = 1) readonly buffer Layer {
    float layer[];
};

uniform ivec2 size;
uniform int firstWord;

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    if (all(lessThan(at, size))) {
        heights[firstWord + at.y * size.x + at.x] += layer[at.y * size.x + at.x];
    }
}
