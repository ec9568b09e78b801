#define VARYING out
#define EXTRAS_LOCATION 4
#include "materials/outputs.glsl"
#include "models/chains.glsl"
#include "models/standing.glsl"

void main() {
    Vertex vertex = readVertex();
    mat3 turn = instanceTurn();
    vec4 placed = uintBitsToFloat(place);
    gl_Position = clipOf(vertex, turn, placed);

    int material = firstMaterialOf(instanceModel(look.xyz)) + int(vertex.texel.z);
    vec3 view = unpackView(look.w);
    handOn(material, vertex.texel.xy, turn, vec4(vertex.normal, vertex.skyShare * skyAbove(view.y, vertex.position.y * placed.w)), view.z);
}
