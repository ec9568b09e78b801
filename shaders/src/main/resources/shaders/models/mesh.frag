#include "common/frame.glsl"
#include "common/gbuffer.glsl"
#include "models/cut_out.glsl"
#include "models/finish.glsl"

in vec2 uv;
in vec4 normalAndSky;
flat in vec4 squareAndFade;
flat in vec4 tintAndSmoothness; // The smoothness is -1 on a leaf.
flat in int finish;
#ifdef HAS_SURFACE_MAPS
flat in vec4 surfaceSquare;
#endif

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    vec3 normal = normalAndSky.xyz * (!gl_FrontFacing && (finish & FINISH_TWO_SIDED) != 0 ? -1.0 : 1.0);
    bool isMetal = (finish & FINISH_METAL) != 0;
    float roughness = ROUGHEST * (1.0 - max(tintAndSmoothness.a, 0.0));
#ifdef HAS_SURFACE_MAPS
    // The texture's axes on the surface follow from how it and the position change between pixels.
    vec3 position = viewRay(gl_FragCoord.xy / frameSize) * nearPlane / gl_FragCoord.z;
    vec3 right = cross(dFdy(position), normal) * dFdx(uv.x) + cross(normal, dFdx(position)) * dFdy(uv.x);
    vec3 down = cross(dFdy(position), normal) * dFdx(uv.y) + cross(normal, dFdx(position)) * dFdy(uv.y);
    float handed = sign(dot(cross(dFdx(position), dFdy(position)), normal));
    vec4 mapped = readAtlas(surfaceSquare.xyz, fract(uv), unitLevelOf(uv));
    isMetal = isMetal && mapped.a * surfaceSquare.w < 0.8;
    vec2 slope = (mapped.xy * 2.0 - 1.0) * surfaceSquare.w * handed;
    normal += (right * slope.x - down * slope.y) * inversesqrt(max(max(dot(right, right), dot(down, down)), 1e-30));
    roughness = mix(roughness, min(mapped.z, ROUGHEST), surfaceSquare.w);
#endif
    vec3 albedo = cutOut(squareAndFade.xyz, fract(uv), unitLevelOf(uv) + sharpening()) * tintAndSmoothness.rgb;
    crossFade(squareAndFade.w, dither(gl_FragCoord.xy));
    if (!gl_FrontFacing && (finish & FINISH_ONE_SIDED) != 0) {
        discard;
    }
    // A metal that is as rough as stone mirrors nothing, and is often only a file's default.
    int kind = tintAndSmoothness.a < 0.0 ? SURFACE_LEAF : (isMetal && roughness < 0.8 ? SURFACE_METAL : SURFACE_SOLID);
    packSurface(Surface(albedo, normalAndSky.w, normal, roughness, kind), first, second);
}
