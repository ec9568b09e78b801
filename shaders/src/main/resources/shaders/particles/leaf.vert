// A leaf that tumbles as it falls, and lies flat once it has settled.
#include "common/gbuffer.glsl"
#include "particles/state.glsl"

layout(binding = 0) uniform usamplerBuffer slots;

uniform mat4 clipFromEye;

out vec2 inLeaf;
flat out vec4 first;
flat out vec4 second;

void main() {
    int slot = slotOf(gl_VertexID / 3);
    Particle particle = unpackParticle(texelFetch(slots, 2 * slot), texelFetch(slots, 2 * slot + 1));
    vec4 dice = unpackBytes(particle.bits);
    bool hasSettled = particle.settledAt > 0.0;
    vec3 turns = (hasSettled ? particle.settledAt : particle.age) * (vec3(2.0, 1.0, 2.6) + 3.0 * dice.xyz) + 30.0 * dice.zwx;
    vec2 lying = unpackBytes(particle.resting).xy * 2.0 - 1.0;
    vec3 normal = normalize(hasSettled ? vec3(lying.x, 1.0, lying.y) : vec3(1.4 * sin(turns.x), 0.7, 1.4 * sin(turns.z)));
    vec3 along = normalize(cross(normal, vec3(cos(turns.y), 0.0, sin(turns.y))));
    inLeaf = cornerOf(gl_VertexID % 3);
    float radius = 0.5 * look.w * (0.7 + 0.6 * dice.w) * presence(particle);
    vec3 position = particle.position + origin;
    gl_Position = clipFromEye * vec4(position + radius * (along * inLeaf.y + 0.7 * cross(along, normal) * inLeaf.x), 1.0);
    vec3 root = unpackBytes(particle.tint).rgb * (0.95 + 0.3 * dice.y);
    packSurface(Surface(root * root, 0.8, normal, 0.8, hasSettled ? SURFACE_SOLID : SURFACE_LEAF), first, second);
}
