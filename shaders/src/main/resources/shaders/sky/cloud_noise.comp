// Makes the repeating volume of round lumps that clouds are carved with.
#include "common/instance.glsl"
#include "common/hash.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba8, binding = 0) writeonly uniform image3D billows;

float nearestPoint(vec3 at, int cells) {
    at *= float(cells);
    float nearest = 1.0;
    for (int i = 0; i < 27; i++) {
        ivec3 cell = ivec3(at) + ivec3(i % 3, i / 3 % 3, i / 9) - 1;
        ivec3 wrapped = cell & (cells - 1);
        nearest = min(nearest, distance(at, vec3(cell) + unpackBytes(hashCell(wrapped.xy, uint(wrapped.z * 977 + cells))).xyz));
    }
    return nearest;
}

void main() {
    int side = imageSize(billows).x;
    ivec3 texel = ivec3(gl_GlobalInvocationID.x, int(gl_GlobalInvocationID.y) % side, int(gl_GlobalInvocationID.y) / side);
    vec3 at = (vec3(texel) + 0.5) / float(side);
    imageStore(billows, texel, vec4(1.1 - 0.55 * nearestPoint(at, 4) - 0.38 * nearestPoint(at, 8) - 0.24 * nearestPoint(at, 16)));
}
