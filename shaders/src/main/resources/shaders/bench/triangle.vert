// Small triangles strewn over the picture at random depths: the yardstick of `understory bench frame`.
#include "common/hash.glsl"

uniform vec2 sideInClip;

out vec4 value;

void main() {
    uint bits = mixBits(uint(gl_VertexID / 3));
    int corner = gl_VertexID % 3;
    vec2 place = unitPair(bits) * 2.0 - 1.0 + vec2(corner & 1, corner >> 1) * sideInClip;
    value = vec4(place, unitFloat(mixBits(bits + 1u)), 1.0);
    gl_Position = value;
}
