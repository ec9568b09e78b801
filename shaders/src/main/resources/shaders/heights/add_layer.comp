#include "common/fetch.glsl"

layout(local_size_x = 256) in;

layout(std430, binding = 0) buffer Heights {
    vec4 heights[];
};

layout(binding = 1) uniform usamplerBuffer layer;

uniform int quads;
uniform float factor;
uniform int firstQuad;

void main() {
    int at = int(gl_GlobalInvocationID.x);
    if (at < quads) {
        heights[firstQuad + at] += factor * fetchVec4(layer, at);
    }
}
