#define VARYING out
#define EXTRAS_LOCATION 2
#include "actors/skin.glsl"
#include "materials/outputs.glsl"

uniform mat4 clipFromEye;
uniform int firstInstance;

void main() {
    Vertex vertex = readVertex();
    Skinned skinned = skin(vertex, firstInstance + gl_InstanceID);
    gl_Position = clipFromEye * vec4(skinned.position, 1.0);
    handOn(int(vertex.texel.z), vertex.texel.xy, skinned.turn, vec4(skinned.normal, 1.0), 1.0);
}
