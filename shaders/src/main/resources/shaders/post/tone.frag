// From light to display colours, weighted to be blended into the mean of the frames before.
#include "sky/daylight.glsl"

layout(binding = 0) uniform sampler2D lights;

out vec4 colour;

// A slight toe and a long shoulder, so that bright sky and snow roll off instead of clipping.
vec3 filmic(vec3 light) {
    vec3 toed = light * (light + 0.014) / (light + 0.022);
    return toed / sqrt(toed * toed + 0.55 * toed + 0.6);
}

void main() {
    vec3 light = max(texelFetch(lights, ivec2(gl_FragCoord.xy), 0).rgb, 0.0) * exposure * adaptation;
    // Film and eyes both see less colour than pure albedos times pure light would give.
    vec3 linear = filmic(min(mix(vec3(dot(light, vec3(0.25, 0.65, 0.1))), light, 0.9), 1000.0));
    // A close fit to the sRGB curve from three square roots.
    vec3 root = sqrt(linear);
    vec3 fourth = sqrt(root);
    vec3 encoded = max(0.585122 * root + 0.78314 * fourth - 0.368262 * sqrt(fourth), 0.0);
    colour = vec4(encoded + (dither(gl_FragCoord.xy) - 0.5) / 255.0, 1.0) / float(sampleIndex + 1);
}
