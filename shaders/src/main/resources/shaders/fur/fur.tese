// Each line of the patch is a strand, which leaves the skin and bends the way that it is combed.
#include "fur/root.glsl"

layout(isolines, equal_spacing) in;

#ifndef IS_PLAIN
layout(binding = 18) uniform sampler2D mapAtlas;
#endif

in Root control[];

out vec4 placeAndShare; // The share is 0 at the root, and 1 at the tip.
out vec3 skinNormal;
out vec3 strandColour;

void main() {
    // By its number, so that a strand stays where it is while others come and go.
    float number = round(gl_TessCoord.y * gl_TessLevelOuter[0]) + 64.0 * control[0].copy;
    vec4 random = fract(number * vec4(0.7548777, 0.5698403, 0.618034, 0.4142136) + dot(control[0].rest + 0.7 * control[1].rest, vec3(91.3, 57.1, 73.9)) * vec4(1.0, 1.7, 2.3, 3.1));
    vec2 folded = random.x + random.y > 1.0 ? 1.0 - random.xy : random.xy;
    vec3 weights = vec3(folded, 1.0 - folded.x - folded.y);
    vec3 normal = normalize(mat3(control[0].normal, control[1].normal, control[2].normal) * weights);
    vec3 comb = control[0].comb + 0.7 * (random.zwx - 0.5);
    comb -= normal * dot(comb, normal);
    float share = gl_TessCoord.x;
    vec3 root = mat3(control[0].position, control[1].position, control[2].position) * weights;
    placeAndShare = vec4(root + fur.x * control[0].share * (0.7 + 0.6 * random.z) * share * (normal * (0.8 - 0.3 * share) + comb * (0.4 + 0.6 * share)), share);
    skinNormal = normalize(normal + 0.3 * (random.wzy - 0.5));
    strandColour = mat3(control[0].colour, control[1].colour, control[2].colour) * weights * (0.72 + 0.3 * random.w + 0.35 * share);
#ifndef IS_PLAIN
    vec4 map = control[0].map;
    vec2 uv = fract(mat3x2(control[0].uv, control[1].uv, control[2].uv) * weights);
    vec3 texel = textureLod(mapAtlas, (map.xy + clamp(uv * map.z, 0.5, map.z - 0.5)) / vec2(textureSize(mapAtlas, 0)), 0.0).rgb;
    strandColour *= map.z > 0.0 ? pow(texel, vec3(2.2)) : vec3(1.0);
#endif
}
