// Draws a model once for each of its impostor's views.
#include "common/hash.glsl"
#include "models/impostor.glsl"
#include "models/vertex.glsl"

#ifdef HAS_COLOURS
layout(location = 2) in uvec4 extras;
#endif

uniform vec4 extent;
uniform float firstTurn; // In radians.

out vec3 texel;
out vec3 paint;
out vec4 normalAndSky;
flat out vec2 shadeAndTinted;

void main() {
    Vertex vertex = readVertex();
    vec2 view = vec2(gl_InstanceID % int(IMPOSTOR_VIEWS), gl_InstanceID / int(IMPOSTOR_VIEWS));
    float turn = firstTurn + view.x * 2.0 * PI / IMPOSTOR_VIEWS;
    float elevation = view.y * ELEVATION_STEP;
    mat3 basis = impostorBasis(vec3(sin(turn) * cos(elevation), sin(elevation), cos(turn) * cos(elevation)));
    vec3 seen = (vertex.position - vec3(0.0, extent.y, 0.0)) * basis;
    vec2 inView = seen.xy / impostorHalfSize(extent, sin(elevation)) * vec2(0.5, -0.5) + 0.5;
    gl_Position = vec4((view + inView) / IMPOSTOR_VIEWS * 2.0 - 1.0, 0.5 + 0.45 * seen.z / extent.w, 1.0);
    texel = vertex.texel;
#ifdef HAS_COLOURS
    paint = unpackUnorm4x8(extras.y).rgb * unpackUnorm4x8(extras.y).rgb;
#else
    paint = vec3(1.0);
#endif
    normalAndSky = vec4(vertex.normal * basis, vertex.skyShare);
    shadeAndTinted = vec2(vertex.shade, vertex.tinted);
}
