// The finest tiles around the eye; see NearGround.java.
#include "common/frame.glsl"
#include "common/instance.glsl"

// For each sample: its height, its relief, its materials, and three weights with the clearance from bare decals.
layout(binding = 0) uniform usampler2DArray nearSamples;
layout(binding = 1) uniform sampler2DArray nearWaterLevels;

struct NearCell {
    ivec3 texel; // Of its north-west sample.
    vec4 shares; // Of its four samples: north-west, north-east, south-west, south-east.
    bool isInWorld;
};

// `cells` is a place in cells from a finest sample.
NearCell nearCell(ivec2 fromSample, vec2 cells) {
    ivec2 first = fromSample + ivec2(floor(cells));
    vec2 f = fract(cells);
    ivec2 inside = clamp(first, ivec2(0), lastSample - 1);
    vec2 tile = floor(vec2(inside) / float(cellsPerTile));
    vec2 slot = tile - 3.0 * floor((tile + 0.5) / 3.0);
    vec4 shares = vec4(1.0 - f.x, f.x, 1.0 - f.x, f.x) * vec4(1.0 - f.y, 1.0 - f.y, f.y, f.y);
    return NearCell(ivec3(inside & (cellsPerTile - 1), int(3.0 * slot.y + slot.x)), shares, inside == first);
}

uvec4 nearSample(NearCell cell, int corner) {
    return texelFetch(nearSamples, cell.texel + ivec3(corner & 1, corner >> 1, 0), 0);
}

struct NearSurface {
    float height;
    vec4 relief; // The normal's x and z, the share of the sky, and the factor on the grass's height.
    float clearance;
};

NearSurface nearSurface(NearCell cell) {
    NearSurface surface = NearSurface(0.0, vec4(0.0), 0.0);
    for (int corner = 0; corner < 4; corner++) {
        uvec4 words = nearSample(cell, corner);
        surface.height += cell.shares[corner] * uintBitsToFloat(words.x);
        surface.relief += cell.shares[corner] * unpackBytes(words.y);
        surface.clearance += cell.shares[corner] * float(int(words.w >> 24) - 128) / 64.0;
    }
    surface.relief = surface.relief * vec4(255.0 / 127.0, 255.0 / 127.0, 1.0, 2.55) - vec4(1.0, 1.0, 0.0, 0.0);
    return surface;
}

float nearWaterLevel(NearCell cell) {
    return texelFetch(nearWaterLevels, cell.texel, 0).r;
}
