#include "models/texture.glsl"

layout(binding = 1) uniform sampler2DArray impostorColours;

in vec3 texel;

void main() {
    cutOut(impostorColours, texel, 0.0);
}
