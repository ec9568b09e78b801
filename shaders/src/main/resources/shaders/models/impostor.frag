#include "common/frame.glsl"
#include "common/gbuffer.glsl"
#include "models/impostor.glsl"
#include "models/texture.glsl"

layout(binding = 1) uniform sampler2DArray impostorColours;
layout(binding = 2) uniform sampler2DArray impostorSurfaces;

in vec3 texel;
in float sky;
flat in vec3 facing;
flat in vec4 tintAndKind;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    // Both taps come before the discard, which would spoil their derivatives.
    vec4 baked = texture(impostorSurfaces, texel, sharpening());
    vec3 albedo = cutOut(impostorColours, texel, sharpening()) * mix(vec3(1.0), tintAndKind.rgb, baked.a);
    vec2 across = baked.xy * 2.0 - 1.0;
    vec3 normal = impostorBasis(facing) * vec3(across, 0.7 * sqrt(max(0.05, 1.0 - dot(across, across))));
    int kind = int(tintAndKind.a);
    packSurface(Surface(albedo, baked.z * sky, normal, 0.85, kind), first, second);
}
