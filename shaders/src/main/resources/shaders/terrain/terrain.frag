// The ground: its tile's maps, with repeating detail on top.
#include "common/gbuffer.glsl"
#include "terrain/maps.glsl"

layout(binding = 3) uniform sampler2D soilDetail;
layout(binding = 4) uniform sampler2D rockDetail;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

const float DETAIL_TEXELS = 512.0;
const float SOIL_METRES = 4.0;
const float STONE_METRES = 16.0;
const float CRAG_METRES = 128.0;
const float MASSIF_METRES = 640.0;

vec4 detail(sampler2D map, vec2 metres, float repeatMetres, float pixelOctave) {
    return textureLod(map, metres / repeatMetres, pixelOctave + log2(DETAIL_TEXELS / repeatMetres)) - 0.5;
}

void main() {
    vec3 position = positionAndOutside.xyz;
    vec4 relief;
    vec4 colour;
    readMaps(relief, colour);
    vec3 perPixelX = dFdx(position);
    vec3 perPixelY = dFdy(position);
    cutHoles(relief);
    vec3 normal = normalOf(relief);
    float rocky = relief.a;


    // The eye's place is wrapped at a multiple of every repeat, which keeps the floats small.
    vec2 wrapped = vec2(eyeSample & 32767) * cellMetres + eyeInCell;
    vec3 world = position + vec3(wrapped.x, eye.y, wrapped.y);
    // The mean of the pixel's two sides stays sharper at a grazing angle than the longer one would.
    float pixelOctave = 0.25 * log2(dot(perPixelX, perPixelX) * dot(perPixelY, perPixelY)) + 0.5 * sharpening();

    // Each pixel projects along one axis, chosen at random by the normal: cliffs do not stretch, at the cost of one tap.
    vec3 facing = normal * normal;
    facing *= facing;
    facing *= facing;
    float pick = mix(0.1, 0.9, dither(gl_FragCoord.xy)) * (facing.x + facing.y + facing.z);
    vec3 tangent = pick < facing.x ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0);
    vec3 bitangent = pick < facing.x + facing.z ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
    vec2 projected = vec2(dot(world, tangent), dot(world, bitangent));

    vec4 crag = detail(rockDetail, projected, CRAG_METRES, pixelOctave);
    // Where stones have become too small to see, the same tap gives forms larger than the crags.
    vec4 stone = detail(rockDetail, projected, pixelOctave < 0.5 ? STONE_METRES : MASSIF_METRES, pixelOctave);
    stone *= min(pixelOctave < 0.5 ? 1.0 : 0.6, 0.6 * abs(pixelOctave - 0.5));
    vec4 soil = vec4(0.0);
    if (pixelOctave < -2.0) {
        soil = detail(soilDetail, projected, SOIL_METRES, pixelOctave) * min(1.0, -2.0 - pixelOctave);
    }
    float rockShade = 1.0 + 1.1 * crag.r + 0.9 * stone.r + 0.5 * soil.g;
    float soilShade = 1.0 + 0.6 * crag.a + 0.9 * stone.a + mix(1.7 * soil.g, 1.7 * soil.r, colour.a);
    vec3 albedo = colour.rgb * colour.rgb * max(0.2, mix(soilShade, rockShade, rocky));
    // Turf turns from green to straw and back in patches.
    albedo.r *= 1.0 + colour.a * (0.6 * stone.a + 0.4 * crag.a + 0.6 * soil.r) + (1.0 - rocky - colour.a) * 0.5 * soil.g;
    vec2 bump = (crag.gb * 1.6 + stone.gb * 1.3) * mix(0.1, 1.0, rocky) + soil.ba * mix(0.9, 0.2, colour.a);
    normal -= tangent * bump.x + bitangent * bump.y;
    packSurface(Surface(albedo, relief.b, normal, mix(0.95, 0.75, rocky), SURFACE_SOLID), first, second);
}
