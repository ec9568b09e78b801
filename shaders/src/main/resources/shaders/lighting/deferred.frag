#include "lighting/actors.glsl"
#include "lighting/bodies.glsl"
#include "lighting/ambient_occlusion.glsl"
#include "lighting/ggx.glsl"
#include "lighting/pbr_ambient.glsl"
#include "lighting/pixel.glsl"
#include "lighting/shadow.glsl"
#include "probes/ambient.glsl"
#include "sky/cover.glsl"

layout(binding = 7) uniform sampler2D contactShadows;

out vec4 light;

void main() {
    Surface surface = ownSurface();
    vec3 position = ownPosition();
    float distanceMetres = length(position);
    vec3 way = position / distanceMetres;
    bool isLeaf = isLeafy(surface);

    // An impostor would shade half of itself, so its own crown does not count; its baked sky share stands in.
    float clearMetres = surface.kind >= SURFACE_FAR_LEAF ? 3.5 : (isLeaf ? 0.7 : 0.03);
    float reaching = lightReaching(position, surface.normal, clearMetres, gl_FragCoord.xy) * cloudPassing(position);
#ifdef HAS_BODIES
    reaching *= pastBodies(position);
#endif
#ifdef HAS_ACTORS
    reaching *= pastActors(position, surface.normal, gl_FragCoord.xy);
#endif
#ifdef HAS_CONTACT_SHADOWS
    reaching *= mix(texelFetch(contactShadows, ivec2(gl_FragCoord.xy), 0).r, 1.0, surface.kind >= SURFACE_FAR_LEAF ? 1.0 : (isLeaf ? 0.5 : 0.0));
#endif
    float facing = dot(surface.normal, lightDirection);
    vec3 diffuse = vec3(max(facing, 0.0));
    float behind = max(dot(way, lightDirection), 0.0);
    if (isLeaf) {
        // Leaves pass light on, most of all straight ahead, and make it warmer.
        diffuse = vec3(max(0.62 * facing + 0.2, 0.0)) + vec3(1.1, 1.0, 0.5) * (0.07 + 0.8 * behind * behind * behind);
        reaching *= surface.kind == SURFACE_FAR_LEAF ? surface.skyShare : mix(0.4, 1.0, surface.skyShare);
    }
    // Blades stand upright, so they catch a low sun that level ground would miss, and glow when it is behind them.
    float grassy = grassiness(surface.roughness);
    vec3 onBlades = vec3(max(0.8 * facing + 0.16, 0.0)) + vec3(1.1, 1.0, 0.6) * (0.03 + 0.5 * behind * behind * behind * behind);
    // Far away the normal is the ground's own, and a slope that faces away from the light shades itself.
    onBlades *= mix(1.0, smoothstep(0.0, 0.15, facing), min(distanceMetres / 100.0, 1.0));
    diffuse = mix(diffuse, onBlades, grassy);
    float gloss = highlight(surface.normal, -way, lightDirection, max(mix(surface.roughness, 0.6, grassy), 0.1), 0.03) * (isLeaf ? 0.12 : 0.4 - 0.3 * grassy);
    // Under a closed sky what is left of the sun is too blurred to glint.
    vec3 direct = directLight * reaching * (surface.albedo / PI * diffuse + gloss * (1.0 - overcast()));

#ifdef HAS_CREVICES
    float exposed = mix(openness(depths, uv, position, surface.normal), 1.0, 0.5 * grassy);
#else
    float exposed = isLeaf ? 0.8 : 0.93;
#endif
    // A leaf or a blade is lit from both sides, so the sky counts for more than its normal says.
    vec3 gathering = vec3(surface.normal.x, mix(surface.normal.y, 1.0, isLeaf ? 0.45 : 0.45 * grassy), surface.normal.z);
    vec3 ambient = surface.albedo * ambientLight(position, gathering, surface.skyShare) * exposed;

    // What is mirrored is not also scattered.
    float mirroring = polishOf(surface) * fresnel(0.04, max(dot(surface.normal, -way), 0.0));
    ambient *= 1.0 - mirroring;
#ifndef REFLECTS_LATER
    vec3 mirrored = reflect(way, surface.normal);
    ambient += mirroring * mix(horizonColour(mirrored), skyLight, sqrt(clamp(mirrored.y, 0.0, 1.0))) * surface.skyShare * surface.skyShare;
#endif
    if (surface.kind == SURFACE_METAL) {
        // It scatters nothing, and gives its colour to all that it mirrors.
        vec3 bounced = reflect(way, surface.normal);
        float above = smoothstep(-surface.roughness - 1e-4, surface.roughness + 1e-4, bounced.y);
        vec3 sky = mix(horizonColour(bounced), skyLight, sqrt(clamp(bounced.y, 0.0, 1.0))) * surface.skyShare;
        ambient = surface.albedo * mix(ambientLight(position, bounced, surface.skyShare) * 0.6, sky, above) * exposed;
        direct = directLight * reaching * surface.albedo * highlight(surface.normal, -way, lightDirection, max(surface.roughness, 0.15), 1.0) * (1.0 - overcast());
    }
#ifdef HAS_MATERIALS
    if (surface.kind == SURFACE_MATERIAL) {
        Extra extra = ownExtra(surface);
        Pbr pbr = pbrOf(surface, extra);
#ifdef REFLECTS_LATER
        float mirroredHere = 1.0 - polishOf(surface);
#else
        float mirroredHere = 1.0;
#endif
        direct = directLight * reaching * pbrDirect(pbr, -way, lightDirection, 1.0 - overcast());
        ambient = pbrAmbient(pbr, position, way, surface.skyShare, mirroredHere) * min(exposed, extra.occlusion) + extra.emission;
    }
#endif
#ifdef HAS_TINTED_SHADOWS
    direct *= lightTint(position, surface.normal, gl_FragCoord.xy);
#endif
    light = vec4(addHaze(direct * mix(0.6, 1.0, exposed) + ambient, way, distanceMetres), 1.0);
}
