// The table of materials; see MaterialTable.java. Each has four texels of factors, and then two for each of its maps.
layout(binding = 20) uniform usamplerBuffer materialTable;
// For each texture, its corner and side in the atlas.
layout(binding = 19) uniform usamplerBuffer mapSquares;

const int COLOUR_MAP = 0;
const int NORMAL_MAP = 1;
const int METAL_ROUGHNESS_MAP = 2;
const int OCCLUSION_MAP = 3;
const int EMISSION_MAP = 4;
const int TRANSMISSION_MAP = 5;

vec4 materialTexel(int material, int index) {
    return uintBitsToFloat(texelFetch(materialTable, 16 * material + index));
}

// Returns a map's square and the bits of how it is read. The side is 0 if the material has no such map.
vec4 findMap(int material, int map, vec4 bothUvs, out vec2 uv) {
    vec4 toU = materialTexel(material, 4 + 2 * map);
    vec4 toV = materialTexel(material, 5 + 2 * map);
    vec3 own = vec3((int(toV.w) & 1) == 0 ? bothUvs.xy : bothUvs.zw, 1.0);
    uv = vec2(dot(toU.xyz, own), dot(toV.xyz, own));
    return vec4(toU.w < 0.0 ? vec3(0.0) : vec3(texelFetch(mapSquares, int(max(toU.w, 0.0))).xyz), toV.w);
}
