// Shades any water from copies of the lit scene and of its depth.
#include "lighting/ggx.glsl"
#include "lighting/shadow.glsl"
#include "sky/daylight.glsl"
#include "sky/table.glsl"

layout(binding = 0) uniform sampler2D depths;
layout(binding = 1) uniform sampler2D behind;
layout(binding = 5) uniform sampler2D fluids;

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

vec2 pictureOf(vec3 position) {
    vec2 clip = vec2(dot(position, viewRight) / dot(viewRight, viewRight), dot(position, viewDown) / dot(viewDown, viewDown));
    return (clip / dot(position, viewForward) + vec2(jitterX, jitterY)) * 0.5 + 0.5;
}

// Walks up the picture along the mirrored ray until something is in front of it. What is out of sight is taken for sky.
vec3 reflection(vec3 position, vec3 way) {
    vec3 sky = skyColour(way);
    float ahead = dot(position, viewForward);
    float closing = dot(way, viewForward);
    vec3 end = position + way * (closing > 0.0 ? 60.0 * ahead + 3000.0 : 0.8 * ahead);
    // The place in the picture and the inverse of the distance both change evenly along the walk.
    vec3 from = vec3(pictureOf(position), 1.0 / ahead);
    vec3 change = vec3(pictureOf(end), 1.0 / dot(end, viewForward)) - from;
    // Clouds are mirrored where the picture has them. The sun has a highlight of its own.
    vec2 far = clamp(from.xy + change.xy, 0.0, 0.9999);
    float showsSky = sceneAhead(far) > 1e7 && closing > 0.0 ? smoothstep(0.0, 0.12, far.y) : 0.0;
    sky = mix(sky, min(texelFetch(behind, ivec2(far * frameSize), 0).rgb, 4.0 * sky.b), showsSky);
    // A walk ends at the picture's top or bottom, and slides along its sides.
    change *= min(1.0, 0.999 * mix(from.y, 1.0 - from.y, step(0.0, change.y)) / (abs(change.y) + 1e-6));
    float jitter = dither(gl_FragCoord.xy);
    float before = from.z;
    vec3 hit = vec3(0.0);
    for (int i = 0; i < reflectionSteps; i++) {
        vec3 at = from + change * min(1.0, (float(i) + 0.3 + jitter) / float(reflectionSteps - 1));
        at.x = clamp(at.x, 0.0, 0.9999);
        float scene = texelFetch(depths, ivec2(at.xy * frameSize), 0).r / nearPlane;
        // Something much nearer than the ray was a step ago only hides it.
        hit = hit.z == 0.0 && scene > at.z && scene < 1.3 * before ? vec3(at.xy, 1.0) : hit;
        before = at.z;
    }
    return mix(sky, texelFetch(behind, ivec2(hit.xy * frameSize), 0).rgb, hit.z);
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
    vec3 direct = directLight * lightReaching(position, vec3(0.0, 1.0, 0.0), 0.5, gl_FragCoord.xy);
    vec3 falling = direct * max(lightDirection.y, 0.0) / PI + skyLight;

    // Light goes down to the bed and comes back at a slant, which refraction limits.
    vec4 bed = refraction(position, slope, depthMetres);
    float bedDepth = max(max(bed.a, 0.0) * abs(position.y), leastDepth);
    vec3 passing = exp(-mix(SEA_ABSORBS, FRESH_ABSORBS, freshness) * (bedDepth + 0.12) * (3.0 - abs(way.y)));
    vec3 scattered = addHaze(mix(SEA_SCATTERS, FRESH_SCATTERS, freshness) * falling, way, distanceMetres);
    vec3 colour = mix(scattered, bed.rgb, passing);

    // Waves too small to see still tilt the water, which keeps the far sea darker than the sky.
    float roughness = mix(0.12, mix(0.42, 0.26, freshness), distanceMetres / (distanceMetres + 400.0));
    float reflecting = fresnel(0.04, mix(max(dot(normal, -way), 0.0), 1.0, 0.42 * roughness));
    vec3 mirrored = reflect(way, normal);
    mirrored.y = abs(mirrored.y) + 0.3 * (roughness - 0.12) * (1.0 - 0.8 * freshness);
    colour = mix(colour, addHaze(reflection(position, normalize(mirrored)), way, distanceMetres), reflecting);
    vec3 glint = direct * min(highlight(normal, -way, lightDirection, roughness, 0.02), 8.0);
    colour += addHaze(glint, way, distanceMetres) - addHaze(vec3(0.0), way, distanceMetres);

    float lapping = mix(0.22 + 0.06 * sin(0.9 * seconds + 0.05 * (position.x + eye.x)), 0.045, freshness);
    float shore = 1.0 - depthMetres / lapping;
    float foam = smoothstep(0.35, 1.1, max(shore * 0.85, white) + 1.9 * ripples.froth) * smoothstep(-0.6, 0.2, max(shore, 4.0 * white - 0.6));
    colour = mix(colour, addHaze(0.75 * falling, way, distanceMetres), 0.8 * foam);
    return mix(bed.rgb, colour, min(1.0, depthMetres * 30.0));
}
