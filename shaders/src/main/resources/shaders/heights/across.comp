// Samples each row of the grid at the window's columns.
#include "heights/spline.glsl"

layout(std430, binding = 1) readonly buffer GridPart {
    float part[];
};

layout(std430, binding = 2) readonly buffer Taps {
    ivec4 tapPairs[];
};

uniform int partColumns;

vec4 partAt(ivec4 at) {
    return vec4(part[at.x], part[at.y], part[at.z], part[at.w]);
}

void main() {
    if (isInTarget()) {
        ivec4 first = tapPairs[2u * gl_GlobalInvocationID.x];
        ivec4 second = tapPairs[2u * gl_GlobalInvocationID.x + 1u];
        ivec4 at = ivec4(first.xz, second.xz) + int(gl_GlobalInvocationID.y) * partColumns;
        vec4 fractions = intBitsToFloat(ivec4(first.yw, second.yw));
        store(splines(partAt(at), partAt(at + 1), partAt(at + 2), partAt(at + 3), fractions));
    }
}
