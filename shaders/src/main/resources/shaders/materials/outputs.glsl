// Sets what a vertex with a full material hands on to the fragment shaders.
#include "materials/table.glsl"
#include "materials/varyings.glsl"
#include "materials/vertex.glsl"

void handOn(int material, vec2 uv, mat3 turn, vec4 ownNormalAndSky, float fade) {
    vec4 paint = vec4(ivec4(extras.y, extras.y >> 8, extras.y >> 16, extras.y >> 24) & 255) / 255.0;
    vec4 uvs = vec4(uv, uintBitsToFloat(extras.zw));
    baseColour = materialTexel(material, 0) * vec4(paint.rgb * paint.rgb, paint.a);
    normalAndSky = vec4(turn * ownNormalAndSky.xyz, ownNormalAndSky.w);
    emissionAndCutoff = materialTexel(material, 1);
    factors = materialTexel(material, 2);
    transmissionFlagsAndFade = vec3(materialTexel(material, 3).xy, fade);
#ifndef IS_PLAIN
    colourMap = findMap(material, COLOUR_MAP, uvs, colourUv);
#endif
#ifdef HAS_NORMAL_MAP
    tangent = vec4(turn * vertexTangent().xyz, vertexTangent().w);
    normalMap = findMap(material, NORMAL_MAP, uvs, normalUv);
#endif
#ifdef HAS_ALL_MAPS
    metalRoughnessMap = findMap(material, METAL_ROUGHNESS_MAP, uvs, metalAndOcclusionUvs.xy);
    occlusionMap = findMap(material, OCCLUSION_MAP, uvs, metalAndOcclusionUvs.zw);
    emissionMap = findMap(material, EMISSION_MAP, uvs, emissionAndTransmissionUvs.xy);
    transmissionMap = findMap(material, TRANSMISSION_MAP, uvs, emissionAndTransmissionUvs.zw);
#endif
}
