// What lies around a position, for a reflection that the picture does not hold.
#include "common/hash.glsl"
#include "common/instance.glsl"
#include "probes/window.glsl"
#include "sky/blurred.glsl"
#include "sky/daylight.glsl"

layout(binding = 13) uniform samplerCubeArray mirrors;

vec3 mirroredAround(vec3 position, vec3 way) {
    vec3 sky = blurredSky(way);
#ifdef HAS_PROBES
    // Noise blends each probe into the next.
    vec2 noise = unitPair(hashCell(ivec2(gl_FragCoord.xy), uint(sampleIndex) + 77u)) - 0.5;
    vec2 fromMiddle = position.xz + mod(eyeInMap, BLOCK_METRES) - 0.5 * BLOCK_METRES;
    ivec2 step = clamp(ivec2(floor(fromMiddle / BLOCK_METRES + 0.5 + 0.5 * noise)), -1, 1);
    ivec2 slot = (eyeMirror + step + 3) % 3;
    vec4 probe = textureLod(mirrors, vec4(way, slot.y * 3 + slot.x), 0.0);
    float weight = clamp((mirrorReach - max(abs(fromMiddle.x), abs(fromMiddle.y))) / 25.0, 0.0, 1.0);
    sky = mix(sky, sky * probe.a + probe.rgb / exposure, weight);
#endif
    return sky;
}
