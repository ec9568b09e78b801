// What the shaders that make pages share: the page's place, and the palette's materials.
#include "common/gbuffer.glsl"
#include "common/noise.glsl"
#include "pages/texel.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(rgba8, binding = 0) uniform image2D pageColours;
layout(rgba8, binding = 1) uniform image2D pageReliefs;
layout(binding = 0) uniform sampler2DArray materialColours;
layout(binding = 1) uniform sampler2DArray materialSurfaces;
layout(binding = 2) uniform sampler2D cragDetail;

struct Material {
    vec3 tint;
    float layer;
    float repeatsPerMetre; // Negative if it must not be shuffled.
    float bump;
    float roughness; // Negative for grass.
    float crags;
};

layout(std140, binding = 3) uniform Palette {
    Material materials[256];
};

uniform ivec2 slotCorner;
uniform vec2 pageCorner; // Wrapped at WRAP_METRES.
uniform float texelMetres;

const float WRAP_METRES = 3200.0;
const float TEXTURE_TEXELS = 512.0;

// How strongly the higher of two materials wins where they mix.
const float HEIGHT_CONTRAST = 9.0;

// Noise that repeats with the wrap, and has 2^octave cells in it.
float wrappedNoise(vec2 metres, int octave, uint seed) {
    return noiseWithSlope(metres * (float(1 << octave) / WRAP_METRES), (1 << octave) - 1, seed).x;
}

// Forms larger than a material's texture: rock's shade, its slope, and soft patches, each about zero.
vec4 crags(vec2 metres, float repeatMetres, float footprintMetres) {
    return textureLod(cragDetail, metres / repeatMetres, log2(footprintMetres * TEXTURE_TEXELS / repeatMetres)) - 0.5;
}

// Winding bands each show a texture at an offset of their own, so that it never repeats.
struct Shuffle {
    vec4 offsets; // Of the band before this place, and of the one after.
    float between;
};

Shuffle shuffleAt(vec2 metres) {
    float band = 8.0 + 2.6 * wrappedNoise(metres, 9, 5u);
    return Shuffle(fract(vec4(0.7548777, 0.5698403, 0.7548777, 0.5698403) * (floor(band) + vec4(0.0, 0.0, 1.0, 1.0))), fract(band));
}

#ifdef HAS_DETAIL
// The levels of scans above TEXTURE_TEXELS; see GroundDetail.java. The table has a texture's colour, and then its surface.
layout(binding = 18) uniform sampler2D detailAtlas;
layout(binding = 19) uniform usamplerBuffer detailSquares;
#endif

// `level` is that of a texture of TEXTURE_TEXELS, so under 0 it asks for more.
vec4 readMaterial(bool isSurface, vec2 uv, float layer, float level) {
    vec4 usual = isSurface ? textureLod(materialSurfaces, vec3(uv, layer), level) : textureLod(materialColours, vec3(uv, layer), level);
#ifdef HAS_DETAIL
    vec3 square = vec3(texelFetch(detailSquares, 2 * int(layer) + int(isSurface)).xyz);
    float own = max(level + log2(square.z / TEXTURE_TEXELS), 0.0);
    float inset = 0.5 * exp2(ceil(own));
    vec2 texel = square.xy + clamp(fract(uv) * square.z, inset, max(inset, square.z - inset));
    vec4 fine = textureLod(detailAtlas, texel / vec2(textureSize(detailAtlas, 0)), own);
    usual = square.z > TEXTURE_TEXELS && level < -0.5 ? (isSurface ? fine.agrb : fine) : usual;
#endif
    return usual;
}

// The slope that comes back is along the axes of `metres`.
Texel sampleMaterial(Material material, vec2 metres, Shuffle shuffle, float footprintMetres) {
    float repeats = abs(material.repeatsPerMetre);
    vec4 places = (metres * repeats).xyxy + shuffle.offsets * step(0.0, material.repeatsPerMetre);
    float level = log2(footprintMetres * repeats * TEXTURE_TEXELS) - 0.3;
    vec4 before = readMaterial(false, places.xy, material.layer, level);
    vec4 after = readMaterial(false, places.zw, material.layer, level);
    // The higher of the two shows, so that stones stay whole where bands meet.
    float f = shuffle.between;
    float share = clamp(0.5 + 5.0 * (f - 0.5) + 24.0 * f * (1.0 - f) * (after.a - before.a), 0.0, 1.0);
    vec4 colour = mix(before, after, share);
    vec4 surface = readMaterial(true, share < 0.5 ? places.xy : places.zw, material.layer, level);
    vec2 lean = surface.xy * 2.0 - 1.0;
    vec2 slope = -material.bump * lean * inversesqrt(max(1.0 - dot(lean, lean), 0.2));
    // A surface without bumps, such as standing water, shows no pattern either.
    float showing = min(1.0, 0.3 + 2.0 * material.bump);
    vec3 mean = textureLod(materialColours, vec3(0.0, 0.0, material.layer), 16.0).rgb;
    float roughness = material.roughness < 0.0 ? 1.0 : min(surface.a * material.roughness, ROUGHEST);
    return Texel(vec4(mix(mean, colour.rgb, showing) * material.tint, roughness), slope, colour.a, mix(1.0, surface.b, showing));
}

void storeTexel(ivec2 inPage, Texel texel) {
    imageStore(pageColours, slotCorner + inPage, texel.colourAndRoughness);
    imageStore(pageReliefs, slotCorner + inPage, packRelief(texel));
}
