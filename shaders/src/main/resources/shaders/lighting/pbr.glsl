// How a metallic-roughness material answers light.
#include "lighting/ggx.glsl"

struct Pbr {
    vec3 diffuse;
    vec3 headOn; // What it mirrors when it is seen straight on.
    vec3 normal;
    float roughness;
};

Pbr pbrOf(vec3 colour, vec3 normal, float roughness, float metalness) {
    return Pbr(colour * (1.0 - metalness), mix(vec3(0.04), colour, metalness), normal, roughness);
}

// For a light of 1. `gloss` scales the highlight. A mirror would show the sun in less than a pixel, so none is quite smooth.
vec3 pbrDirect(Pbr pbr, vec3 towardsEye, vec3 towardsLight, float gloss) {
    vec3 mirrored = mix(pbr.headOn, vec3(1.0), fresnel(0.0, max(dot(normalize(towardsEye + towardsLight), towardsEye), 0.0)));
    float shine = highlight(pbr.normal, towardsEye, towardsLight, max(pbr.roughness, 0.1), 1.0);
    return pbr.diffuse * (1.0 - mirrored) * max(dot(pbr.normal, towardsLight), 0.0) / PI + mirrored * shine * gloss;
}

// The share of its surroundings that it mirrors. A rough surface has no bright rim, and shades a part of itself.
vec3 pbrMirrored(Pbr pbr, vec3 towardsEye) {
    float smoothness = 1.0 - pbr.roughness;
    float rim = fresnel(0.0, max(dot(pbr.normal, towardsEye), 0.0)) * smoothness * smoothness;
    return mix(pbr.headOn, vec3(1.0), rim) * (1.0 - 0.35 * pbr.roughness * pbr.roughness);
}
