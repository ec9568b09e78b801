#include "common/gbuffer.glsl"
#include "lighting/crevices.glsl"
#include "lighting/ggx.glsl"
#include "lighting/shadow.glsl"
#include "sky/daylight.glsl"

layout(binding = 0) uniform sampler2D depths;
layout(binding = 1) uniform sampler2D albedos;
layout(binding = 2) uniform sampler2D normals;

in vec2 uv;

out vec4 light;

// What the ground and the leaves around throw back, as a share of the light that they get.
const vec3 BOUNCE = vec3(0.17, 0.175, 0.115);

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    Surface surface = unpackSurface(texelFetch(albedos, pixel, 0), texelFetch(normals, pixel, 0));
    vec3 position = viewRay(uv) * nearPlane / texelFetch(depths, pixel, 0).r;
    float distanceMetres = length(position);
    vec3 way = position / distanceMetres;
    bool isLeaf = surface.kind == SURFACE_LEAF || surface.kind == SURFACE_FAR_LEAF;

    // An impostor would shade half of itself, so its own crown does not count; its baked sky share stands in.
    float clearMetres = surface.kind >= SURFACE_FAR_LEAF ? 3.5 : (isLeaf ? 0.7 : 0.03);
    float reaching = lightReaching(position, surface.normal, clearMetres, gl_FragCoord.xy);
    float facing = dot(surface.normal, lightDirection);
    vec3 diffuse = vec3(max(facing, 0.0));
    if (isLeaf) {
        // Leaves pass light on, most of all straight ahead, and make it warmer.
        float ahead = max(dot(way, lightDirection), 0.0);
        diffuse = vec3(max(0.62 * facing + 0.2, 0.0)) + vec3(1.1, 1.0, 0.5) * (0.07 + 0.8 * ahead * ahead * ahead);
        reaching *= surface.kind == SURFACE_FAR_LEAF ? surface.skyShare : mix(0.4, 1.0, surface.skyShare);
    }
    // Blades stand upright, so they catch a low sun that level ground would miss, and glow when it is behind them.
    float grassy = grassiness(surface.roughness);
    float behind = max(dot(way, lightDirection), 0.0);
    vec3 onBlades = vec3(max(0.8 * facing + 0.16, 0.0)) + vec3(1.1, 1.0, 0.6) * (0.03 + 0.5 * behind * behind * behind * behind);
    // Far away the normal is the ground's own, and a slope that faces away from the light shades itself.
    onBlades *= mix(1.0, smoothstep(0.0, 0.15, facing), min(distanceMetres / 100.0, 1.0));
    diffuse = mix(diffuse, onBlades, grassy);
    float gloss = highlight(surface.normal, -way, lightDirection, mix(surface.roughness, 0.6, grassy), 0.03) * (isLeaf ? 0.12 : 0.4 - 0.3 * grassy);
    vec3 direct = directLight * reaching * (surface.albedo / PI * diffuse + gloss);

    vec3 thrownBack = BOUNCE * (directLight * max(lightDirection.y, 0.0) / PI + skyLight);
    // Clouds and the lit land make the light from above less blue than the sky itself.
    vec3 sky = mix(mix(skyLight, horizonColour(surface.normal), 0.22), vec3(1.1, 1.0, 0.85) * skyLight.g, 0.35);
    float open = surface.skyShare * (0.6 + 0.4 * surface.normal.y);
    float exposed = mix(openness(depths, uv, position, surface.normal), 1.0, 0.5 * grassy);
    vec3 ambient = surface.albedo * mix(thrownBack, sky * 1.55, open) * exposed;
    // Even in shade, more light comes from the sun's side.
    ambient *= 0.85 + 0.3 * facing;

    // Only what is as smooth as a puddle mirrors the sky.
    float polish = clamp(1.0 - 2.2 * surface.roughness, 0.0, 1.0);
    vec3 mirrored = reflect(way, surface.normal);
    vec3 mirroredSky = mix(horizonColour(mirrored), skyLight, sqrt(clamp(mirrored.y, 0.0, 1.0))) * surface.skyShare;
    ambient += mirroredSky * polish * fresnel(0.04, max(dot(surface.normal, -way), 0.0));
    light = vec4(addHaze(direct * mix(0.6, 1.0, exposed) + ambient, way, distanceMetres), 1.0);
}
