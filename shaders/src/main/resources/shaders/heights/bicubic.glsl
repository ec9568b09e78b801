// Samples the part of the base's grid that a window needs; see GridTaps.

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 0) writeonly buffer Heights {
    float heights[];
};

layout(std430, binding = 1) readonly buffer GridPart {
    float part[];
};

layout(std430, binding = 2) readonly buffer Taps {
    ivec2 taps[]; // The columns, then the rows.
};

uniform ivec4 window;
uniform int firstWord;
uniform int partColumns;

// A Catmull-Rom spline and its slope. Built from differences, so level ground stays level to the bit.
vec2 spline(vec4 p, float t) {
    vec3 d = p.xzw - p.y;
    float a = 0.5 * (d.y - d.x);
    float b = d.x + 2.0 * d.y - 0.5 * d.z;
    float c = 0.5 * (d.z - d.x) - 1.5 * d.y;
    return vec2(p.y + t * (a + t * (b + t * c)), a + t * (2.0 * b + 3.0 * t * c));
}

// The height, and how much it rises over one cell of the grid along x and z.
vec3 sampleGrid(ivec2 at) {
    ivec2 across = taps[at.x];
    ivec2 down = taps[window.z + at.y];
    vec4 values;
    vec4 slopes;
    for (int row = 0; row < 4; row++) {
        int first = (down.x + row) * partColumns + across.x;
        vec4 line = vec4(part[first], part[first + 1], part[first + 2], part[first + 3]);
        vec2 found = spline(line, intBitsToFloat(across.y));
        values[row] = found.x;
        slopes[row] = found.y;
    }
    vec2 found = spline(values, intBitsToFloat(down.y));
    return vec3(found.x, spline(slopes, intBitsToFloat(down.y)).x, found.y);
}
