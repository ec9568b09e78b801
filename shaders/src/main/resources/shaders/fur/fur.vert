#define EXTRAS_LOCATION 2
#include "actors/skin.glsl"
#include "fur/root.glsl"
#include "materials/table.glsl"
#include "materials/vertex.glsl"

out Root corner;

void main() {
    Vertex vertex = readVertex();
    Skinned skinned = skin(vertex, 0);
    vec4 paint = unpackUnorm4x8(extras.y);
    vec2 uv = vec2(0.0);
    vec4 map = vec4(0.0);
#ifndef IS_PLAIN
    map = findMap(int(vertex.texel.z), COLOUR_MAP, vec4(vertex.texel.xy, uintBitsToFloat(extras.zw)), uv);
#endif
    vec3 colour = materialTexel(int(vertex.texel.z), 0).rgb * paint.rgb * paint.rgb;
    corner = Root(skinned.position, normalize(skinned.turn * skinned.normal), skinned.turn * vec3(0.0, -0.6, -0.8), vertex.position, colour, uv, map, float(gl_InstanceID), paint.a);
}
