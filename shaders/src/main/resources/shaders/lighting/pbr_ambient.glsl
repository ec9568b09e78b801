#include "lighting/pbr.glsl"
#include "probes/ambient.glsl"

// The light of the sky and the ground on a material. Only `mirroring` of what it mirrors is added, since a later pass may add the rest.
vec3 pbrAmbient(Pbr pbr, vec3 position, vec3 way, float skyShare, float mirroring) {
    vec3 around = ambientLight(position, pbr.normal, skyShare);
    vec3 bounced = reflect(way, pbr.normal);
    float spread = pbr.roughness * pbr.roughness + 0.02;
    vec3 sky = mix(horizonColour(bounced), skyLight, sqrt(clamp(bounced.y, 0.0, 1.0))) * skyShare;
    vec3 seen = mix(groundLight * min(0.1 + 2.0 * skyShare, 1.0), sky, smoothstep(-spread, spread, bounced.y));
    vec3 mirrored = pbrMirrored(pbr, -way);
    return pbr.diffuse * (1.0 - mirrored) * around + mirrored * mirroring * mix(seen, around, pbr.roughness * pbr.roughness);
}
