// The ground with the outlines of its pages, coloured by level. A page that stands in for a finer one is hatched.
#include "common/gbuffer.glsl"
#include "pages/lookup.glsl"
#include "terrain/maps.glsl"

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    vec3 position = positionAndOutside.xyz;
    vec4 relief;
    vec4 colour;
    readMaps(relief, colour);
    vec3 perPixelX = dFdx(position);
    vec3 perPixelY = dFdy(position);
    cutHoles(relief);
    PagePlace place = findPage(position, perPixelX, perPixelY, vec2(0.0));
    vec3 root = readPage(place).colourAndRoughness.rgb;
    vec3 ink = 0.5 + 0.45 * cos(float(place.level) * 2.2 + vec3(0.0, 2.1, 4.2));
    vec2 pagesPerPixel = (abs(perPixelX.xz) + abs(perPixelY.xz)) / (FINEST_PAGE_METRES * exp2(float(place.level)));
    vec2 pixelsInside = min(place.inPage, 1.0 - place.inPage) / pagesPerPixel;
    float outline = clamp(1.2 - min(pixelsInside.x, pixelsInside.y), 0.0, 1.0);
    float hatch = place.level > place.wantedLevel ? step(fract((gl_FragCoord.x + gl_FragCoord.y) / 6.0), 0.3) : 0.0;
    vec3 albedo = mix(root * root * (0.35 + 1.3 * ink) * (1.0 - 0.5 * hatch), 0.8 * ink, outline);
    albedo = positionAndOutside.w > 0.0 ? vec3(0.05) : albedo;
    packSurface(Surface(albedo, 1.0, normalOf(relief), ROUGHEST, SURFACE_SOLID), first, second);
}
