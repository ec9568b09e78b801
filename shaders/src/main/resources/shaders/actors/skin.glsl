// Moves a vertex by its morph targets and its joints. Deformations.java describes the first two tables.
#include "common/fetch.glsl"
#include "models/vertex.glsl"

layout(binding = 24) uniform usamplerBuffer deformations;
layout(binding = 25) uniform usamplerBuffer morphShifts;

// For each actor: three rows for each binding, and then a texel for each morph target's weight.
layout(binding = 26) uniform usamplerBuffer poses;

// For each instance: its place, and its first texel among the poses.
layout(binding = 27) uniform usamplerBuffer actors;

uniform int bindingCount;

struct Skinned {
    vec3 position;
    vec3 normal; // Before it is turned.
    mat3 turn;
};

void morph(uint shifts, int firstWeight, inout vec3 position, inout vec3 normal) {
    int first = int(shifts >> 8);
    int firstTarget = int(texelFetch(morphShifts, first).x);
    for (int i = 1; i <= int(shifts & 255u); i++) {
        uvec4 shift = texelFetch(morphShifts, first + i);
        float weight = fetchVec4(poses, firstWeight + firstTarget + int(shift.w >> 24)).x;
        position += weight * uintBitsToFloat(shift.xyz);
        normal += weight * vec3(ivec3(shift.w << 24, shift.w << 16, shift.w << 8) >> 24) / 63.0;
    }
}

Skinned skin(Vertex vertex, int instance) {
    vec4 actor = fetchVec4(actors, instance);
    int first = int(actor.w);
    uvec4 entry = texelFetch(deformations, int(texturing.w));
#ifndef HAS_NO_MORPHS
    morph(entry.w, first + 3 * bindingCount, vertex.position, vertex.normal);
#endif
    ivec4 bindings = first + 3 * ivec4(entry.x & 0xFFFFu, entry.x >> 16, entry.y & 0xFFFFu, entry.y >> 16);
    vec4 weights = vec4(ivec4(entry.z, entry.z >> 8, entry.z >> 16, entry.z >> 24) & 255) / 255.0;
    mat3x4 rows = mat3x4(0.0);
    for (int i = 0; i < 4; i++) {
        rows += weights[i] * mat3x4(fetchVec4(poses, bindings[i]), fetchVec4(poses, bindings[i] + 1), fetchVec4(poses, bindings[i] + 2));
    }
    mat3 turn = transpose(mat3(rows));
    return Skinned(actor.xyz + vec4(vertex.position, 1.0) * rows, vertex.normal, turn / max(length(turn[1]), 1e-9));
}
