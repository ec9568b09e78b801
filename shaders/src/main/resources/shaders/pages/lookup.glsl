// Reads the virtual texture.
#include "common/frame.glsl"
#include "pages/levels.glsl"

layout(binding = 4) uniform sampler2DArray pageTable;
layout(binding = 5) uniform sampler2D pageColours;
layout(binding = 6) uniform sampler2D pageReliefs;

uniform float atlasTexels;

struct PagePlace {
    vec2 slot;
    vec2 inPage;
    int level;
    int wantedLevel;
};

// Pixels between two levels take one or the other at random, and a resting view averages them.
PagePlace findPage(vec3 position, vec3 perPixelX, vec3 perPixelY, vec2 pixel) {
    float blend = 0.5 * dither(pixel) + (sampleIndex == 0 ? 0.3 : 0.0);
    int level = clamp(int(wantedLevel(position, perPixelX, perPixelY) + blend), finestLevel, topLevel);
    vec2 inPage;
    ivec2 page = pageAt(position, level, inPage);
    ivec3 entry = ivec3(texelFetch(pageTable, ivec3(page & (TABLE_SIDE - 1), level), 0).xyz * 255.0 + 0.5);
    int coarser = entry.z - level;
    vec2 inFound = (vec2(page & ((1 << coarser) - 1)) + inPage) * exp2(-float(coarser));
    return PagePlace(vec2(entry.xy), inFound, entry.z, level);
}

Texel readPage(PagePlace place) {
    // In steps as fine as a filter's own, or its rounding would depend on which slot the page happens to have.
    vec2 inTexels = (floor(place.inPage * (PAGE_TEXELS - 1.0) * 256.0) + 0.25) / 256.0;
    vec2 at = (place.slot * PAGE_TEXELS + 0.5 + inTexels) / atlasTexels;
    return unpackTexel(textureLod(pageColours, at, 0.0), textureLod(pageReliefs, at, 0.0));
}
