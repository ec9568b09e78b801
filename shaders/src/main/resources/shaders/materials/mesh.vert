#define VARYING out
#include "materials/table.glsl"
#include "materials/varyings.glsl"
#include "materials/vertex.glsl"
#include "models/chains.glsl"
#include "models/standing.glsl"

void main() {
    Vertex vertex = readVertex();
    mat3 turn = instanceTurn();
    vec4 placed = uintBitsToFloat(place);
    gl_Position = clipOf(vertex, turn, placed);

    int material = firstMaterialOf(instanceModel(look.xyz)) + int(vertex.texel.z);
    vec3 view = unpackView(look.w);
    vec4 paint = unpackBytes(extras.y);
    vec4 uvs = vec4(vertex.texel.xy, uintBitsToFloat(extras.zw));
    baseColour = materialTexel(material, 0) * vec4(paint.rgb * paint.rgb, paint.a);
    normalAndSky = vec4(turn * vertex.normal, vertex.skyShare * skyAbove(view.y, vertex.position.y * placed.w));
    emissionAndCutoff = materialTexel(material, 1);
    factors = materialTexel(material, 2);
    transmissionFlagsAndFade = vec3(materialTexel(material, 3).xy, view.z);
    colourMap = findMap(material, COLOUR_MAP, uvs, colourUv);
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
