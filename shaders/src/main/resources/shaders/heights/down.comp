// Samples the rows that across.comp made at the window's rows.
#include "heights/spline.glsl"

layout(std430, binding = 1) readonly buffer Rows {
    vec4 rows[];
};

layout(std430, binding = 2) readonly buffer Taps {
    ivec2 taps[];
};

void main() {
    if (!isInTarget()) {
        return;
    }
    ivec2 tap = taps[gl_GlobalInvocationID.y];
    int quads = quadsAndRows.x;
    int at = tap.x * quads + int(gl_GlobalInvocationID.x);
    store(splines(rows[at], rows[at + quads], rows[at + 2 * quads], rows[at + 3 * quads], vec4(intBitsToFloat(tap.y))));
}
