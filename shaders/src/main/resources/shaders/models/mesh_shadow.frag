#include "models/cut_out.glsl"

in vec2 uv;
flat in vec4 squareAndFade;

void main() {
    cutOut(squareAndFade.xyz, fract(uv), unitLevelOf(uv));
}
