#include "models/texture.glsl"

in vec3 texel;
in vec3 paint;
in vec4 normalAndSky;
flat in vec2 shadeAndTinted;

layout(location = 0) out vec4 colour;
layout(location = 1) out vec4 surface;

void main() {
    colour = vec4(sqrt(cutOut(modelTextures, texel, 0.0) * paint * shadeAndTinted.x), 1.0);
    surface = vec4(normalize(normalAndSky.xyz).xy * 0.5 + 0.5, normalAndSky.w, shadeAndTinted.y);
}
