// The G-buffer, for the passes that cover the picture.
#include "common/frame.glsl"
#include "common/gbuffer.glsl"
#include "lighting/pbr.glsl"

layout(binding = 0) uniform sampler2D depths;
layout(binding = 1) uniform sampler2D albedos;
layout(binding = 2) uniform sampler2D normals;

#ifdef HAS_MATERIALS
layout(binding = 21) uniform sampler2D materialExtras;
#endif

in vec2 uv;

Surface ownSurface() {
    return unpackSurface(texelFetch(albedos, ivec2(gl_FragCoord.xy), 0), texelFetch(normals, ivec2(gl_FragCoord.xy), 0));
}

Extra ownExtra(Surface surface) {
#ifdef HAS_MATERIALS
    if (surface.kind == SURFACE_MATERIAL) {
        return unpackExtra(texelFetch(materialExtras, ivec2(gl_FragCoord.xy), 0));
    }
#endif
    return Extra(vec3(0.0), float(surface.kind == SURFACE_METAL), 1.0);
}

// Of a surface whose kind is SURFACE_MATERIAL.
Pbr pbrOf(Surface surface, Extra extra) {
    return pbrOf(surface.albedo, surface.normal, min(surface.roughness / ROUGHEST, 1.0), extra.metalness);
}

// The sky counts as a thousand kilometres away.
vec3 ownPosition() {
    return viewRay(uv) * nearPlane / max(texelFetch(depths, ivec2(gl_FragCoord.xy), 0).r, 1e-7);
}

bool isLeafy(Surface surface) {
    return surface.kind == SURFACE_LEAF || surface.kind == SURFACE_FAR_LEAF;
}

// Only what is about as smooth as wet stone mirrors its surroundings.
float polishOf(Surface surface) {
    return clamp(1.0 - 1.9 * surface.roughness, 0.0, 1.0);
}
