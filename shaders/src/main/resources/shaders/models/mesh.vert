#include "models/atlas_regions.glsl"
#include "models/finish.glsl"
#include "models/standing.glsl"

out vec2 uv;
out vec4 normalAndSky;
flat out vec4 squareAndFade;
flat out vec4 tintAndSmoothness;
flat out int finish;
#ifdef HAS_SURFACE_MAPS
flat out vec4 surfaceSquare;
#endif

void main() {
    Vertex vertex = readVertex();
    mat3 turn = instanceTurn();
    vec4 placed = uintBitsToFloat(place);
    gl_Position = clipOf(vertex, turn, placed);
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
