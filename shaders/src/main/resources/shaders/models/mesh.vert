#include "common/hash.glsl"
#include "common/instance.glsl"
#include "models/vertex.glsl"

layout(location = 2) in uvec4 place;
layout(location = 3) in uvec4 look;

uniform mat4 clipFromEye;

out vec3 texel;
out vec4 normalAndSky;
flat out vec4 tintAndLeaf;

void main() {
    Vertex vertex = readVertex();
    float yaw = instanceYaw(look.xyz) * 2.0 * PI;
    vec3 up = instanceUp(look.xyz);
    vec3 front = normalize(cross(vec3(cos(yaw), 0.0, -sin(yaw)), up));
    mat3 turn = mat3(cross(up, front), up, front);
    vec4 placed = uintBitsToFloat(place);
    gl_Position = clipFromEye * vec4(placed.xyz + turn * vertex.position * placed.w, 1.0);
    texel = vertex.texel;
    normalAndSky = vec4(turn * vertex.normal, vertex.skyShare * skyAbove(unpackHalf2x16(look.w).y, vertex.position.y * placed.w));
    tintAndLeaf = vec4(mix(vec3(1.0), instanceTint(look.xyz), vertex.tinted) * vertex.shade, vertex.leafy);
}
