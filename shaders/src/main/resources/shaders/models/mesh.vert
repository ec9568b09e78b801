#include "common/hash.glsl"
#include "common/instance.glsl"
#include "models/extents.glsl"
#include "models/squares.glsl"
#include "models/sway.glsl"
#include "models/vertex.glsl"

layout(location = 2) in uvec4 place;
layout(location = 3) in uvec4 look;

uniform mat4 clipFromEye;

out vec2 uv;
out vec4 normalAndSky;
flat out vec4 squareAndFade;
flat out vec4 tintAndLeaf;

// The trunk bends, boughs heave by how far out they reach, and leaves shiver. What has no leaves stands still.
vec3 blown(Vertex vertex, vec4 placed) {
    vec4 extent = extents[instanceModel(look.xyz)];
    float tall = extent.y + extent.z;
    vec2 sway = swayOf(placed.xyz, tall * placed.w, instanceYaw(look.xyz)) * modelTraits[instanceModel(look.xyz)].x;
    vec3 at = vertex.position;
    float up = max(at.y, 0.0) / tall;
    float heave = sin(2.1 * seconds + dot(at, vec3(0.8, 0.5, 0.7)) + 50.0 * instanceYaw(look.xyz)) * length(at.xz);
    float shiver = sin(8.0 * seconds + dot(at, vec3(7.0, 5.0, 6.0))) * vertex.leafy * min(tall * 0.4, 1.2);
    vec2 aside = sway * (tall * up * up + 0.5 * heave + shiver);
    return vec3(aside.x, length(sway) * (heave + shiver), aside.y);
}

void main() {
    Vertex vertex = readVertex();
    float yaw = instanceYaw(look.xyz) * 2.0 * PI;
    vec3 up = instanceUp(look.xyz);
    vec3 front = normalize(cross(vec3(cos(yaw), 0.0, -sin(yaw)), up));
    mat3 turn = mat3(cross(up, front), up, front);
    vec4 placed = uintBitsToFloat(place);
    gl_Position = clipFromEye * vec4(placed.xyz + (turn * vertex.position + blown(vertex, placed)) * placed.w, 1.0);
    vec3 view = unpackView(look.w);
    uv = vertex.texel.xy;
    squareAndFade = vec4(squareOf(int(vertex.texel.z)), view.z);
    normalAndSky = vec4(turn * vertex.normal, vertex.skyShare * skyAbove(view.y, vertex.position.y * placed.w));
    tintAndLeaf = vec4(mix(vec3(1.0), instanceTint(look.xyz), vertex.tinted) * vertex.shade, vertex.leafy);
}
