// A character in a picture of its own, under a fixed light.
#define VARYING in
#include "materials/varyings.glsl"

#ifndef IS_PLAIN
layout(binding = 18) uniform sampler2D mapAtlas;
#endif

out vec4 colour;

void main() {
    vec3 albedo = baseColour.rgb;
#ifndef IS_PLAIN
    vec4 texel = textureLod(mapAtlas, (colourMap.xy + clamp(fract(colourUv) * colourMap.z, 0.5, colourMap.z - 0.5)) / vec2(textureSize(mapAtlas, 0)), 0.0);
    texel = colourMap.z > 0.0 ? texel : vec4(1.0);
    if (baseColour.a * texel.a < emissionAndCutoff.a) {
        discard;
    }
    albedo *= pow(texel.rgb, vec3(2.2));
#endif
    vec3 normal = normalize(gl_FrontFacing ? normalAndSky.xyz : -normalAndSky.xyz);
    float light = 0.45 + 0.15 * normal.y + 1.1 * max(dot(normal, vec3(-0.45, 0.55, 0.7)), 0.0);
    colour = vec4(pow(albedo * light, vec3(1.0 / 2.2)), 1.0);
}
