// The normals of composed heights, as the low half of a tile's relief; see Tile.java. An invocation does four samples.
#include "common/fetch.glsl"

layout(local_size_x = 256) in;

layout(binding = 1) uniform usamplerBuffer heights;

layout(std430, binding = 1) writeonly buffer Normals {
    ivec4 normals[];
};

uniform ivec2 quadsAndRows;
uniform float cellMetres;

void main() {
    int at = int(gl_GlobalInvocationID.x);
    int row = quadsAndRows.x;
    // The window's outermost samples have no neighbours, and nobody reads their normals.
    if (at < row || at >= row * (quadsAndRows.y - 1)) {
        return;
    }
    vec4 own = fetchVec4(heights, at);
    vec4 east = (vec4(own.yzw, fetchVec4(heights, at + 1).x) - vec4(fetchVec4(heights, at - 1).w, own.xyz)) / (2.0 * cellMetres);
    vec4 south = (fetchVec4(heights, at + row) - fetchVec4(heights, at - row)) / (2.0 * cellMetres);
    vec4 scale = -127.0 * inversesqrt(1.0 + east * east + south * south);
    normals[at] = ivec4(east * scale + 127.5) | ivec4(south * scale + 127.5) << 8;
}
