// Which page a piece of ground wants; see PageKey.java and PageTable.java.
#include "pages/texel.glsl"

const int TABLE_SIDE = 64;
const float FINEST_PAGE_METRES = 200.0 / 1024.0;
const float PAGE_TEXELS = 128.0;

uniform ivec2 eyePage; // At the finest level.
uniform vec2 eyeInPage;
uniform int finestLevel;
uniform int topLevel;

// For ground that moves by these from one pixel to the next. The whole part is the level, and the rest blends to the next.
float wantedLevel(vec3 position, vec3 perPixelX, vec3 perPixelY) {
    vec3 area = cross(perPixelX, perPixelY);
    float areaSquared = dot(area, area) + 1e-30;
    float upness = max(area.y * area.y / areaSquared, 1.0 / (MOST_STRETCH * MOST_STRETCH));
    // At a grazing angle a pixel is long. Leaning towards its shorter side keeps the ground sharp.
    float shorterSquared = min(dot(perPixelX, perPixelX), dot(perPixelY, perPixelY)) + 1e-15;
    float footprintOctave = 0.18 * log2(areaSquared) + 0.14 * log2(shorterSquared);
    float level = footprintOctave + 0.5 * log2(upness) - log2(FINEST_PAGE_METRES / PAGE_TEXELS) + 0.1;
    float pagesAway = max(abs(position.x), abs(position.z)) / FINEST_PAGE_METRES;
    return max(level, log2(pagesAway / float(TABLE_SIDE / 2 - 1) + 1e-9) + 1.0);
}

// The page of a level that holds a position, and where in it that is.
ivec2 pageAt(vec3 position, int level, out vec2 inPage) {
    ivec2 eyes = eyePage >> level;
    vec2 place = (vec2(eyePage - (eyes << level)) + eyeInPage + position.xz / FINEST_PAGE_METRES) * exp2(-float(level));
    inPage = fract(place);
    return eyes + ivec2(floor(place));
}
