// From light to display colours, weighted to be blended into the mean of the frames before.
#include "sky/daylight.glsl"

layout(binding = 0) uniform sampler2D lights;
layout(binding = 1) uniform sampler2D bloom;
layout(binding = 2) uniform sampler3D grade; // What it adds to each colour, so that one which changes nothing is exactly 0.

uniform vec2 gainAndWeight;

in vec2 uv;

out vec4 colour;

const float BLOOM_SHARE = 0.06;

// A slight toe and a long shoulder, so that bright sky and snow roll off instead of clipping.
vec3 filmic(vec3 light) {
    vec3 toed = light * (light + 0.014) / (light + 0.022);
    return toed / sqrt(toed * toed + 0.55 * toed + 0.6);
}

void main() {
    vec3 light = max(texelFetch(lights, ivec2(gl_FragCoord.xy), 0).rgb, 0.0) * exposure;
#ifdef HAS_BLOOM
    light = mix(light, textureLod(bloom, uv, 0.0).rgb, BLOOM_SHARE);
#endif
    // Film and eyes both see less colour than pure albedos times pure light would give, and less still by moonlight.
    float grey = luminance(light);
    float nightBlind = 0.45 * smoothstep(60.0, 150.0, exposure) / (1.0 + 12.0 * grey);
    light = mix(mix(vec3(grey), light, 0.9), grey * vec3(0.8, 1.0, 1.45), nightBlind) * adaptation * gainAndWeight.x;
    vec3 linear = filmic(min(light, 1000.0));
    // A close fit to the sRGB curve from three square roots.
    vec3 root = sqrt(linear);
    vec3 fourth = sqrt(root);
    vec3 encoded = max(0.585122 * root + 0.78314 * fourth - 0.368262 * sqrt(fourth), 0.0);
#ifdef HAS_GRADE
    float side = float(textureSize(grade, 0).x);
    encoded += textureLod(grade, (min(encoded, 1.0) * (side - 1.0) + 0.5) / side, 0.0).rgb;
#endif
    colour = vec4(clamp(encoded + (dither(gl_FragCoord.xy) - 0.5) / 255.0, 0.0, 1.0), 1.0) * gainAndWeight.y;
}
