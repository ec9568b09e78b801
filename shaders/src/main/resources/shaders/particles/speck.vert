// A soft disc that faces the eye. One smaller than a pixel is drawn larger and fainter, so that it does not flicker.
#include "lighting/shadow.glsl"
#include "particles/state.glsl"
#include "sky/daylight.glsl"

layout(binding = 0) uniform usamplerBuffer slots;

uniform mat4 clipFromEye;
uniform int glows;

out vec2 inDisc;
flat out vec4 light;

void main() {
    int slot = slotOf(gl_VertexID / 3);
    Particle particle = unpackParticle(texelFetch(slots, 2 * slot), texelFetch(slots, 2 * slot + 1));
    vec4 dice = unpackBytes(particle.bits);
    vec3 position = particle.position + origin;
    float away = length(position);
    float radius = 0.5 * look.w * (0.6 + 0.8 * dice.w);
    float drawn = max(radius, 1.3 * away * 2.0 * length(viewDown) / frameSize.y);
    float cover = presence(particle) * radius * radius / (drawn * drawn) * smoothstep(0.3, 1.2, away);

    vec3 albedo = look.rgb * look.rgb;
    float ahead = max(dot(position / away, lightDirection), 0.0);
    vec3 lit = albedo * (skyLight + directLight * meanPassing * lightReaching(position, vec3(0.0), 0.0, vec2(0.0)) * (0.16 + 1.2 * pow(ahead, 5.0)));
    float pulse = smoothstep(0.1, 0.8, sin(particle.age * (1.4 + dice.x) + 30.0 * dice.y));
    light = glows == 1 ? vec4(albedo * 7.0 * pulse * cover / exposure, 0.0) : vec4(lit, 1.0) * cover;

    inDisc = cornerOf(gl_VertexID % 3);
    vec3 offset = (normalize(viewRight) * inDisc.x + normalize(viewDown) * inDisc.y) * (particle.age < 0.0 ? 0.0 : drawn);
    gl_Position = clipFromEye * vec4(position + offset, 1.0);
}
