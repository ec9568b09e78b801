// The shadows of actors, from two maps of their own; see ActorShadowPass.java.
#include "common/frame.glsl"

#ifdef HAS_ACTORS
layout(binding = 23) uniform sampler2DArrayShadow actorMaps;

uniform mat4 nearActorMap;
uniform mat4 farActorMap;
uniform vec2 actorTexels; // Metres, in each map.

vec3 inActorMap(mat4 map, float texel, vec3 position, vec3 normal) {
    // The caster is a coarser level of detail than what shows.
    return (map * vec4(position + normal * (1.5 * texel + 0.012) + lightDirection * (2.0 * texel + 0.03), 1.0)).xyz;
}

float pastActors(vec3 position, vec3 normal, vec2 pixel) {
    vec3 near = inActorMap(nearActorMap, actorTexels.x, position, normal);
    vec3 far = inActorMap(farActorMap, actorTexels.y, position, normal);
    vec4 found = max(abs(near.x), abs(near.y)) < 1.0 && near.z > 0.0 ? vec4(near, 0.0) : vec4(far, 1.0);
    // Frames that are averaged move the tap about, which softens the edge.
    vec2 offset = sampleIndex == 0 ? vec2(0.0) : (vec2(dither(pixel), dither(pixel.yx)) - 0.5) * 2.5 / vec2(textureSize(actorMaps, 0).xy);
    float lit = texture(actorMaps, vec4(found.xy * 0.5 + 0.5 + offset, found.w, min(found.z, 1.0)));
    return max(abs(found.x), abs(found.y)) < 1.0 && found.z > 0.0 ? lit : 1.0;
}
#endif
