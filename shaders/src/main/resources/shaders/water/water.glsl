// Shades any water from copies of the lit scene and of its depth.
#include "lighting/ggx.glsl"
#include "lighting/screen_space_reflection.glsl"
#include "lighting/shadow.glsl"
#include "probes/reflections.glsl"
#include "sky/cover.glsl"

layout(binding = 0) uniform sampler2D depths;
layout(binding = 1) uniform sampler2D behind;

uniform int reflectionSteps;

// A point of a water's surface.
struct Ripples {
    vec2 slope;
    float froth; // About zero. Foam forms first where this is high.
};

// What a metre of water takes out of the light, and the colour that it scatters back.
const vec3 SEA_ABSORBS = vec3(0.5, 0.2, 0.17);
const vec3 SEA_SCATTERS = vec3(0.003, 0.03, 0.058);
const vec3 FRESH_ABSORBS = vec3(1.0, 0.5, 0.5);
const vec3 FRESH_SCATTERS = vec3(0.008, 0.036, 0.044);

// Wind on water that goes nowhere.
Ripples stillRipples(vec2 world) {
    vec4 ripples = texture(fluids, (world + vec2(0.16, 0.07) * seconds) / vec2(9.0, 6.0)) - 0.5;
    vec4 swell = texture(fluids, (mat2(0.8, 0.6, -0.6, 0.8) * world + vec2(-0.2, 0.6) * seconds) / vec2(83.0, 47.0)) - 0.5;
    return Ripples(0.26 * ripples.xy + 0.24 * swell.xy, ripples.a + 0.5 * swell.b);
}

float sceneAhead(vec2 uv) {
    return nearPlane / max(texelFetch(depths, ivec2(uv * frameSize), 0).r, 1e-9);
}

vec3 reflection(vec3 position, vec3 way) {
    vec3 elsewhere = mix(skyColour(way), mirroredAround(position, way), max(overcast(), smoothstep(0.02, 0.2, way.y)));
    // Clouds are mirrored where the picture has them. The sun has a highlight of its own.
    vec2 far = clamp(pictureOf(way), 0.0, 0.9999);
    float showsSky = sceneAhead(far) > 1e7 && dot(way, viewForward) > 0.0 ? smoothstep(0.0, 0.12, far.y) : 0.0;
    elsewhere = mix(elsewhere, min(texelFetch(behind, ivec2(far * frameSize), 0).rgb, 4.0 * skyLight.b + 2.0 * elsewhere), showsSky);
    vec3 hit = findInPicture(depths, position, way, 60.0 * dot(position, viewForward) + 3000.0, reflectionSteps);
    return mix(elsewhere, texelFetch(behind, ivec2(hit.xy * frameSize), 0).rgb, hit.z);
}

// The bed, bent by the ripples, and how far below the surface it lies.
vec4 refraction(vec3 position, vec2 slope, float depthMetres) {
    float ahead = dot(position, viewForward);
    vec2 straight = gl_FragCoord.xy / frameSize;
    vec2 bent = clamp(pictureOf(position + vec3(slope.x, 0.0, slope.y) * 2.5 * min(depthMetres, 1.5)), 0.0, 0.9999);
    // What stands in front of the water must not show through it.
    vec2 at = sceneAhead(bent) > ahead ? bent : straight;
    return vec4(texelFetch(behind, ivec2(at * frameSize), 0).rgb, sceneAhead(at) / ahead - 1.0);
}

// `white` is foam that does not come from the shore. `leastDepth` is for a bed too far away to be drawn at its true depth.
vec3 shadeWater(vec3 position, Ripples ripples, float white, float leastDepth) {
    float distanceMetres = length(position);
    vec3 way = position / distanceMetres;
    float beyond = max(sceneAhead(gl_FragCoord.xy / frameSize) / dot(position, viewForward) - 1.0, 0.0);
    float depthMetres = max(beyond * abs(position.y), leastDepth);
    float freshness = smoothstep(0.0, 3.0, position.y + eye.y - seaLevel);
    vec2 slope = ripples.slope * min(1.0, 0.55 + depthMetres);
    vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
    vec3 direct = directLight * lightReaching(position, vec3(0.0, 1.0, 0.0), 0.5, gl_FragCoord.xy) * cloudPassing(position);
    vec3 falling = direct * max(lightDirection.y, 0.0) / PI + skyLight;

    // Light goes down to the bed and comes back at a slant, which refraction limits.
    vec4 bed = refraction(position, slope, depthMetres);
    float bedDepth = max(max(bed.a, 0.0) * abs(position.y), leastDepth);
    vec3 passing = exp(-mix(SEA_ABSORBS, FRESH_ABSORBS, freshness) * (bedDepth + 0.12) * (3.0 - abs(way.y)));
    // The bed got its snow before the water was drawn.
    passing *= 1.0 - 0.85 * snowCover * freshness;
    vec3 scattered = addHaze(mix(SEA_SCATTERS, FRESH_SCATTERS, freshness) * falling, way, distanceMetres);
    vec3 colour = mix(scattered, bed.rgb, passing);

    // Waves too small to see still tilt the water, which keeps the far sea darker than the sky.
    float roughness = mix(0.12, mix(0.42, 0.26, freshness), distanceMetres / (distanceMetres + 400.0));
    float reflecting = fresnel(0.04, mix(max(dot(normal, -way), 0.0), 1.0, 0.42 * roughness));
    vec3 mirrored = reflect(way, normal);
    mirrored.y = abs(mirrored.y) + 0.3 * (roughness - 0.12) * (1.0 - 0.8 * freshness);
    colour = mix(colour, addHaze(reflection(position, normalize(mirrored)), way, distanceMetres), reflecting);
    vec3 glint = direct * (1.0 - overcast()) * min(highlight(normal, -way, lightDirection, roughness, 0.02), 8.0);
    colour += glint * hazePassing(way, distanceMetres);

    float lapping = mix(0.22 + 0.06 * sin(0.9 * seconds + 0.05 * (position.x + eye.x)), 0.045, freshness);
    float shore = 1.0 - depthMetres / lapping;
    float foam = smoothstep(0.35, 1.1, max(shore * 0.85, white) + 1.9 * ripples.froth) * smoothstep(-0.6, 0.2, max(shore, 4.0 * white - 0.6));
    colour = mix(colour, addHaze(0.75 * falling, way, distanceMetres), 0.8 * foam);
    return mix(bed.rgb, colour, min(1.0, depthMetres * 30.0));
}
