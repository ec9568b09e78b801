layout(local_size_x = 16, local_size_y = 16) in;

layout(binding = 7) uniform sampler2D depths;
layout(r32f, binding = 0) writeonly uniform image2D pyramid;

uniform int pixelsPerCell;
uniform ivec2 firstCell;

void main() {
    ivec2 cell = firstCell + ivec2(gl_GlobalInvocationID.xy);
    ivec2 first = cell * pixelsPerCell;
    ivec2 last = textureSize(depths, 0) - 1;
    float farthest = 1.0;
    for (int y = 0; y < pixelsPerCell; y++) {
        for (int x = 0; x < pixelsPerCell; x++) {
            farthest = min(farthest, texelFetch(depths, min(first + ivec2(x, y), last), 0).r);
        }
    }
    imageStore(pyramid, cell, vec4(farthest));
}
