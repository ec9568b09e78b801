// The ground: its page of the virtual texture, on its tile's normal.
#include "common/gbuffer.glsl"
#include "common/wind.glsl"
#include "pages/lookup.glsl"
#include "terrain/maps.glsl"

layout(binding = 3) uniform sampler2D cragDetail;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

// Where the last blades are drawn; 0 if none are.
uniform float grassEndMetres;

const float GRAIN_METRES = 0.5;
const float TUFT_METRES = 10.0;
const float CANOPY_METRES = 256.0;

void main() {
    vec3 position = positionAndOutside.xyz;
    vec4 relief;
    vec4 colour;
    readMaps(relief, colour);
    vec3 perPixelX = dFdx(position);
    vec3 perPixelY = dFdy(position);
    cutHoles(relief);
    Texel texel = readPage(findPage(position, perPixelX, perPixelY, gl_FragCoord.xy));

    // One tap gives grain finer than any page at the eye's feet, tufts farther off, and the lumps of crowns that the ground stands in for.
    float pixelOctave = 0.25 * log2(dot(perPixelX, perPixelX) * dot(perPixelY, perPixelY)) + 0.5 * sharpening();
    float nearness = clamp(-5.5 - pixelOctave, 0.0, 1.0);
    bool hasCrowns = colour.a < 0.97;
    float repeatMetres = nearness > 0.0 ? GRAIN_METRES : (hasCrowns ? CANOPY_METRES : TUFT_METRES);
    // The eye's place is wrapped at a multiple of every repeat, which keeps the floats small.
    vec2 wrapped = position.xz + vec2(eyeSample & 32767) * cellMetres + eyeInCell;
    vec4 detail = textureLod(cragDetail, wrapped / repeatMetres, pixelOctave + log2(512.0 / repeatMetres)) - 0.5;
    float showing = max(colour.a - CANOPY_ALPHA, 0.0) / (1.0 - CANOPY_ALPHA);
    float grain = nearness * texel.colourAndRoughness.a * showing;
    float lumps = nearness > 0.0 ? 0.0 : min(colour.a / CANOPY_ALPHA, 1.0) - showing;

    vec3 root = mix(colour.rgb, texel.colourAndRoughness.rgb, showing);
    vec3 albedo = root * root * (1.0 + 0.7 * grain * detail.a + lumps * detail.r);
    vec3 normal = normalOf(relief);
    normal -= groundAxes(normal) * (texel.slope * showing + detail.gb * (0.5 * grain + 1.2 * lumps));
    float skyShare = relief.b * mix(1.0, texel.open, showing);

    // Under blades the ground is in their shade. Beyond them it stands in for them, and pales as a gust lays them over.
    float grassy = grassiness(texel.colourAndRoughness.a) * showing * min(3.0 * 2.55 * relief.a, 1.0);
    float underBlades = clamp(1.0 - length(position) / (0.6 * grassEndMetres + 1e-3), 0.0, 1.0);
    float shade = 0.7 * underBlades * underBlades * grassy * clamp(1.5 - 0.08 * eyeClearance, 0.25, 1.0);
    float laidOver = (windAt(position.xz + eye.xz, seconds) - windSpeed) / (windSpeed + 6.0) * clamp(2.5 - pixelOctave, 0.0, 1.0);
    albedo *= 1.0 - shade + 0.3 * grassy * laidOver * (1.0 - underBlades);
    albedo *= 1.0 + (hasCrowns ? 0.0 : 1.1 * grassy * detail.a * clamp(pixelOctave + 5.5, 0.0, 1.0));
    skyShare *= 1.0 - 0.5 * shade;
    packSurface(Surface(albedo, skyShare, normal, mix(ROUGHEST, texel.colourAndRoughness.a, showing), SURFACE_SOLID), first, second);
}
