#include "common/hash.glsl"
#include "common/instance.glsl"
#include "models/extents.glsl"
#include "models/finish.glsl"
#include "models/atlas_regions.glsl"
#include "models/sway.glsl"
#include "models/vertex.glsl"

layout(location = 2) in uvec4 place;
layout(location = 3) in uvec4 look;

uniform mat4 clipFromEye;

out vec2 uv;
out vec4 normalAndSky;
flat out vec4 squareAndFade;
flat out vec4 tintAndSmoothness;
flat out int finish;
#ifdef HAS_SURFACE_MAPS
flat out vec4 surfaceSquare;
#endif

// The trunk bends, boughs heave by how far out they reach, and leaves shiver. What has no leaves stands still.
vec3 blown(Vertex vertex, vec4 placed) {
    vec4 extent = extents[instanceModel(look.xyz)];
    float tall = max(extent.y + extent.z, 0.01);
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
    // It is turned about y, and then tilted by the shortest way.
    vec3 right = vec3(cos(yaw), 0.0, -sin(yaw));
    right -= dot(right, up) / (1.0 + up.y) * (up + vec3(0.0, 1.0, 0.0));
    mat3 turn = mat3(right, up, cross(right, up));
    vec4 placed = uintBitsToFloat(place);
    gl_Position = clipFromEye * vec4(placed.xyz + (turn * vertex.position + blown(vertex, placed)) * placed.w, 1.0);
    vec3 view = unpackView(look.w);
    uv = vertex.texel.xy;
    finish = vertex.finish;
    squareAndFade = vec4(squareOf(int(vertex.texel.z)), view.z);
    normalAndSky = vec4(turn * vertex.normal, vertex.skyShare * skyAbove(view.y, vertex.position.y * placed.w));
    tintAndSmoothness = vec4(mix(vec3(1.0), instanceTint(look.xyz), vertex.tinted) * vertex.shade, vertex.leafy > 0.5 ? -1.0 : vertex.smoothness);
#ifdef HAS_SURFACE_MAPS
    int mapped = vertex.finish & FINISH_MAPPED;
    surfaceSquare = vec4(squareOf(int(vertex.texel.z) + mapped), float(mapped));
#endif
}
