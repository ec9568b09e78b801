// Where a mesh's vertex is, for the instance that is being drawn.
#include "common/hash.glsl"
#include "common/instance.glsl"
#include "models/extents.glsl"
#include "models/sway.glsl"
#include "models/vertex.glsl"

layout(location = 2) in uvec4 place;
layout(location = 3) in uvec4 look;

uniform mat4 clipFromEye;

// The trunk bends, boughs heave by how far out they reach, and leaves shiver. What has no leaves stands still.
vec3 blown(Vertex vertex, vec4 placed) {
    vec4 extent = extentOf(instanceModel(look.xyz));
    float tall = max(extent.y + extent.z, 0.01);
    vec2 sway = swayOf(placed.xyz, tall * placed.w, instanceYaw(look.xyz)) * traitsOf(instanceModel(look.xyz)).x;
    vec3 at = vertex.position;
    float up = max(at.y, 0.0) / tall;
    float heave = sin(2.1 * seconds + dot(at, vec3(0.8, 0.5, 0.7)) + 50.0 * instanceYaw(look.xyz)) * length(at.xz);
    float shiver = sin(8.0 * seconds + dot(at, vec3(7.0, 5.0, 6.0))) * vertex.leafy * min(tall * 0.4, 1.2);
    vec2 aside = sway * (tall * up * up + 0.5 * heave + shiver);
    return vec3(aside.x, length(sway) * (heave + shiver), aside.y);
}

// It is turned about y, and then tilted by the shortest way.
mat3 instanceTurn() {
    float yaw = instanceYaw(look.xyz) * 2.0 * PI;
    vec3 up = instanceUp(look.xyz);
    vec3 right = vec3(cos(yaw), 0.0, -sin(yaw));
    right -= dot(right, up) / (1.0 + up.y) * (up + vec3(0.0, 1.0, 0.0));
    return mat3(right, up, cross(right, up));
}

vec4 clipOf(Vertex vertex, mat3 turn, vec4 placed) {
    return clipFromEye * vec4(placed.xyz + (turn * vertex.position + blown(vertex, placed)) * placed.w, 1.0);
}
