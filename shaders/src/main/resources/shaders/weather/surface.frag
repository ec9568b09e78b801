// Lays water, snow and dust on the G-buffer, wherever the sky is open and the surface holds them.
#include "common/hash.glsl"
#include "common/instance.glsl"
#include "common/ramps.glsl"
#include "lighting/pixel.glsl"
#include "lighting/shadow.glsl"

layout(binding = 5) uniform sampler2D fluids;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

const vec3 SNOW = vec3(0.72, 0.76, 0.83);
const vec3 DUST = vec3(0.36, 0.28, 0.19);

// The slope of the rings that drops make in a puddle: one at a time in each cell.
vec2 rings(vec2 metres) {
    vec2 at = metres * 4.0;
    vec4 dice = unpackBytes(hashCell(ivec2(floor(at)), 3u));
    vec2 fromDrop = fract(at) - 0.35 - 0.3 * dice.xy;
    float age = fract(seconds * 1.6 + dice.z);
    float offRing = (length(fromDrop) - 0.35 * age) * 22.0;
    return normalize(fromDrop + 1e-5) * offRing * exp(-offRing * offRing) * (1.0 - age) * 0.5;
}

void main() {
    Surface surface = ownSurface();
    vec3 position = ownPosition();
    // The eye's place is wrapped at a multiple of every repeat, which keeps the floats small.
    vec2 metres = position.xz + vec2(eyeSample & 32767) * cellMetres + eyeInCell;
    float pixelOctave = log2(length(position) * 2.0 * length(viewDown) / frameSize.y * 512.0);
    float broad = textureLod(fluids, metres / 25.0, pixelOctave - 3.6).b;
    vec4 fine = textureLod(fluids, metres / 4.0, pixelOctave - 1.0);
    // Crowns hold some of it off, and a roof all.
    float open = smoothstep(0.1, 0.75, surface.skyShare);
#ifdef HAS_ROOFS
    open *= openAbove(position + 0.25 * surface.normal + vec3(0.0, 0.1, 0.0) + (fine.xzy - 0.5) * vec3(1.0, 0.0, 1.0));
#endif
    float grassy = grassiness(surface.roughness);
    float leafy = float(isLeafy(surface));
    float upward = surface.normal.y;

    float dusty = dust * mix(0.3, 1.0, open) * smoothstep(-0.3, 0.9, upward) * (0.35 + 0.8 * broad) * (1.0 - 0.45 * leafy);
    surface.albedo = mix(surface.albedo, DUST, min(dusty, 0.9));
    surface.roughness = max(surface.roughness, dusty * ROUGHEST);

    // What is rough soaks water up and darkens. Only bare, level ground keeps a puddle.
    float wet = wetness * min(2.0 * open, 1.0);
    float bare = (1.0 - min(3.0 * grassy, 1.0)) * float(surface.kind <= SURFACE_SOLID);
    float puddle = bare * wet * smoothstep(0.94, 0.98, upward) * smoothstep(0.0, 0.05, broad + 0.12 * fine.b - mix(0.95, 0.53, wet));
    surface.albedo *= 1.0 - wet * mix(0.2, 0.5 * min(surface.roughness / ROUGHEST, 1.0), bare) - 0.12 * puddle;
    surface.roughness = mix(surface.roughness, min(surface.roughness, 0.3), wet * max(bare, 0.7 * leafy * (1.0 - grassy)));
    vec2 slope = rings(metres) * rainfall * smoothFall(2.0, 3.5, pixelOctave);
    surface.roughness = mix(surface.roughness, 0.06, puddle);
    surface.normal = normalize(mix(surface.normal, vec3(slope.x, 1.0, slope.y), puddle));

    // Snow slides off what is steep, and lies in patches on leaves.
    float holding = mix(smoothstep(0.45, 0.85, upward), 0.4 * smoothstep(0.0, 0.9, upward), leafy);
    holding = mix(holding, mix(0.42, 0.95, smoothstep(0.7, 0.97, upward)), grassy) * sqrt(open) * smoothstep(0.1, 1.2, position.y + eye.y - seaLevel);
    float lying = snowCover * holding * 1.5 + 0.6 * (broad - 0.5) + 0.7 * (fine.a - 0.5);
    float snow = smoothstep(0.45, 0.75, lying) * min(8.0 * snowCover * open, 1.0);
    // What stands out of it is last year's straw.
    surface.albedo = mix(surface.albedo, luminance(surface.albedo) * vec3(1.6, 1.25, 0.8), 0.8 * grassy * snowCover * open);
    surface.albedo = mix(surface.albedo, SNOW * (0.8 + 0.4 * broad), snow);
    surface.roughness = mix(surface.roughness, 0.75, snow);
    vec3 drifted = normalize(mix(surface.normal, vec3(0.0, 1.0, 0.0), 0.15) + 0.7 * vec3(fine.x - 0.5, 0.0, fine.y - 0.5));
    surface.normal = normalize(mix(surface.normal, drifted, snow));
    // Snow throws light into every hollow.
    surface.skyShare = mix(surface.skyShare, sqrt(surface.skyShare), 0.5 * snow);
    surface.kind = surface.kind == SURFACE_MATERIAL && snow > 0.5 ? SURFACE_SOLID : surface.kind;
    packSurface(surface, first, second);
}
