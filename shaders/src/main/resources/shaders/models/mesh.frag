#include "common/frame.glsl"
#include "common/gbuffer.glsl"
#include "models/texture.glsl"

in vec3 texel;
in vec4 normalAndSky;
flat in vec4 tintAndLeaf;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    vec3 albedo = cutOut(modelTextures, texel, sharpening()) * tintAndLeaf.rgb;
    int kind = tintAndLeaf.a > 0.5 ? SURFACE_LEAF : SURFACE_SOLID;
    packSurface(Surface(albedo, normalAndSky.w, normalAndSky.xyz, 0.85, kind), first, second);
}
