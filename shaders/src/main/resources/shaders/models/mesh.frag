#include "common/frame.glsl"
#include "common/gbuffer.glsl"
#include "models/cut_out.glsl"

in vec2 uv;
in vec4 normalAndSky;
flat in vec4 squareAndFade;
flat in vec4 tintAndLeaf;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    vec3 albedo = cutOut(squareAndFade.xyz, fract(uv), unitLevelOf(uv) + sharpening()) * tintAndLeaf.rgb;
    crossFade(squareAndFade.w, dither(gl_FragCoord.xy));
    int kind = tintAndLeaf.a > 0.5 ? SURFACE_LEAF : SURFACE_SOLID;
    packSurface(Surface(albedo, normalAndSky.w, normalAndSky.xyz, ROUGHEST, kind), first, second);
}
