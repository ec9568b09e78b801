#include "common/frame.glsl"
#include "common/gbuffer.glsl"
#include "models/cut_out.glsl"
#include "models/impostor.glsl"

in vec3 uvAndSky;
flat in vec4 squareAndFade;
flat in vec3 surfaceSquare;
flat in vec3 facing;
flat in vec4 tintAndKind;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    float level = unitLevelOf(uvAndSky.xy) + sharpening();
    vec3 albedo = cutOut(squareAndFade.xyz, uvAndSky.xy, level);
    crossFade(squareAndFade.w, dither(gl_FragCoord.xy));
    vec4 baked = readAtlas(surfaceSquare, uvAndSky.xy, level);
    albedo *= mix(vec3(1.0), tintAndKind.rgb, baked.a);
    vec2 across = baked.xy * 2.0 - 1.0;
    vec3 normal = impostorBasis(facing) * vec3(across, 0.7 * sqrt(max(0.05, 1.0 - dot(across, across))));
    packSurface(Surface(albedo, baked.z * uvAndSky.z, normal, ROUGHEST, int(tintAndKind.a)), first, second);
}
