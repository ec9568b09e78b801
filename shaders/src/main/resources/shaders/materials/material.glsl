// Works out a fragment's material, as glTF defines it.
#define VARYING in
#include "common/frame.glsl"
#include "materials/varyings.glsl"
#include "models/levels.glsl"

layout(binding = 18) uniform sampler2D mapAtlas;

const int MATERIAL_TWO_SIDED = 1;
const int MATERIAL_UNLIT = 2;
const int MATERIAL_LEAF = 4;
const int MATERIAL_BLENDED = 8;

// What an emission of 1 shines with, where the sun gives about 1: as white paper does in it.
const float EMISSION_RADIANCE = 0.25;

// From here on a fragment is drawn with the solid things, and under it with the see-through ones.
const float OPAQUE = 0.99;

struct Material {
    vec3 colour;
    float alpha;
    vec3 normal;
    float metalness;
    float roughness;
    float occlusion;
    vec3 emission;
    float transmission;
    bool isCutOut;
};

bool hasFlag(int flag) {
    return (int(transmissionFlagsAndFade.y) & flag) != 0;
}

// `otherwise` is for a map that the material lacks.
vec4 readMap(vec4 map, vec2 uv, vec4 otherwise) {
    int bits = int(map.w);
    ivec2 wrap = ivec2(bits >> 1, bits >> 3) & 3;
    vec2 wrapped = mix(mix(fract(uv), uv, equal(wrap, ivec2(1))), 1.0 - abs(2.0 * fract(0.5 * uv) - 1.0), equal(wrap, ivec2(2)));
    float side = max(map.z, 4.0);
    float level = clamp(unitLevelOf(uv * side) + sharpening(), 0.0, log2(side) - 2.0);
    vec2 texel = (bits & 32) != 0 && level == 0.0 ? floor(wrapped * side) + 0.5 : wrapped * side;
    float inset = 0.5 * exp2(ceil(level));
    vec4 found = textureLod(mapAtlas, (map.xy + clamp(texel, inset, side - inset)) / vec2(textureSize(mapAtlas, 0)), level);
    return map.z > 0.0 ? found : otherwise;
}

// A cubic that is within half a per cent of the sRGB curve.
vec3 linearOf(vec3 srgb) {
    return srgb * (0.0165 + srgb * (0.672 + srgb * 0.3115));
}

vec3 mappedNormal() {
    vec3 normal = normalize(normalAndSky.xyz);
#ifdef HAS_NORMAL_MAP
    vec2 lean = readMap(normalMap, normalUv, vec4(0.5)).ag * 2.0 - 1.0;
    float outwards = sqrt(max(1.0 - dot(lean, lean), 1e-4));
    lean *= factors.z;
    normal = normalize(lean.x * tangent.xyz + lean.y * sign(tangent.w) * cross(normal, tangent.xyz) + outwards * normal);
#endif
    // A crown's normals often point outwards from it, whichever way a card faces.
    return gl_FrontFacing || hasFlag(MATERIAL_LEAF) ? normal : -normal;
}

Material readMaterial() {
    vec4 mapped = readMap(colourMap, colourUv, vec4(1.0));
    float alpha = baseColour.a * mapped.a;
    Material own = Material(
        baseColour.rgb * linearOf(mapped.rgb),
        hasFlag(MATERIAL_BLENDED) ? alpha : 1.0,
        mappedNormal(),
        factors.x,
        factors.y,
        1.0,
        emissionAndCutoff.rgb * EMISSION_RADIANCE,
        transmissionFlagsAndFade.x,
        alpha < emissionAndCutoff.a);
#ifdef HAS_ALL_MAPS
    vec4 metalRoughness = readMap(metalRoughnessMap, metalAndOcclusionUvs.xy, vec4(1.0));
    own.roughness *= metalRoughness.g;
    own.metalness *= metalRoughness.b;
    own.occlusion = mix(1.0, readMap(occlusionMap, metalAndOcclusionUvs.zw, vec4(1.0)).r, factors.w);
    own.emission *= linearOf(readMap(emissionMap, emissionAndTransmissionUvs.xy, vec4(1.0)).rgb);
    own.transmission *= readMap(transmissionMap, emissionAndTransmissionUvs.zw, vec4(1.0)).r;
#endif
    own.transmission *= 1.0 - own.metalness;
    return own;
}

// The share of a fragment that is opaque.
float opacityOf(Material material) {
    return material.alpha * (1.0 - material.transmission);
}

// The share of each colour that goes through, given how much the surface mirrors.
vec3 passingOf(Material material, vec3 mirrored) {
    return 1.0 - material.alpha + material.alpha * material.transmission * material.colour * (1.0 - mirrored);
}
