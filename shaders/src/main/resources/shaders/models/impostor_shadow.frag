#include "models/cut_out.glsl"

in vec3 uvAndSky;
flat in vec4 squareAndFade;

void main() {
    cutOut(squareAndFade.xyz, uvAndSky.xy, unitLevelOf(uvAndSky.xy));
}
