// Lights the reflection probes. Alpha is how much of the sky shows behind them.
#include "common/instance.glsl"
#include "probes/bounce.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(std430, binding = 0) readonly buffer Captures {
    uvec2 captures[];
};

layout(rgba16f, binding = 0) writeonly uniform imageCubeArray mirrors;

void main() {
    int side = imageSize(mirrors).x;
    ivec2 own = ivec2(gl_GlobalInvocationID.xy);
    uvec2 words = captures[own.y * side + own.x];
    vec4 root = unpackBytes(words.x);
    vec3 light = root.rgb * root.rgb * lightOn(unpackBytes(words.y).xyz * 2.0 - 1.0);
    imageStore(mirrors, ivec3(own.x, own.y % side, own.y / side), vec4(light * exposure, root.a));
}
