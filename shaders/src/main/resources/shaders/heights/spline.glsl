// Bicubic sampling of the base's grid, one axis at a time; see GridTaps.

layout(local_size_x = 32, local_size_y = 8) in;

layout(std430, binding = 0) writeonly buffer Target {
    vec4 target[];
};

// Each invocation makes four neighbouring values, since wide loads and stores cost little more than narrow ones.
uniform ivec2 quadsAndRows;
uniform int firstQuad;

bool isInTarget() {
    return all(lessThan(ivec2(gl_GlobalInvocationID.xy), quadsAndRows));
}

void store(vec4 values) {
    target[firstQuad + int(gl_GlobalInvocationID.y) * quadsAndRows.x + int(gl_GlobalInvocationID.x)] = values;
}

// Four Catmull-Rom splines. Built from differences, so that level ground stays level to the bit.
vec4 splines(vec4 before, vec4 from, vec4 to, vec4 after, vec4 t) {
    vec4 back = before - from;
    vec4 ahead = to - from;
    vec4 beyond = after - from;
    vec4 a = 0.5 * (ahead - back);
    vec4 b = back + 2.0 * ahead - 0.5 * beyond;
    vec4 c = 0.5 * (beyond - back) - 1.5 * ahead;
    precise vec4 result = from + t * (a + t * (b + t * c));
    return result;
}
