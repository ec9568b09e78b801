// One emitter's ring; see ParticleSystem.java. A slot is two vectors:
//   its place from the origin, and its age, which is negative if it found nothing to be born from;
//   the age at which it settled or 0, its tint, its random bits, and the normal that it lies on.
#include "common/frame.glsl"
#include "common/hash.glsl"
#include "common/instance.glsl"

uniform ivec3 liveRange; // The oldest's slot, how many are alive, and how many slots there are.
uniform vec3 origin; // From the eye.
uniform vec4 look; // The colour and the size.
uniform float lifeSeconds;

struct Particle {
    vec3 position;
    float age;
    float settledAt;
    uint tint;
    uint bits;
    uint resting;
};

int slotOf(int fromOldest) {
    int slot = liveRange.x + fromOldest;
    return slot < liveRange.z ? slot : slot - liveRange.z;
}

Particle unpackParticle(uvec4 first, uvec4 second) {
    return Particle(uintBitsToFloat(first.xyz), uintBitsToFloat(first.w), uintBitsToFloat(second.x), second.y, second.z, second.w);
}

// 0 at birth and at death, and 1 for most of a life.
float presence(Particle particle) {
    return clamp(min(particle.age, lifeSeconds - particle.age) / min(1.0, 0.25 * lifeSeconds), 0.0, 1.0);
}

// A triangle that holds the unit circle.
vec2 cornerOf(int vertex) {
    return vertex == 0 ? vec2(0.0, 2.0) : vec2(vertex == 1 ? -1.732 : 1.732, -1.0);
}
