#include "models/texture.glsl"

in vec3 texel;

void main() {
    cutOut(modelTextures, texel, 0.0);
}
