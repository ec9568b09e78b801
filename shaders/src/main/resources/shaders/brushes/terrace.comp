// The steps come from the ground as it was, so brushing for longer never makes their risers vertical.
#include "brushes/dab.glsl"

uniform float stepMetres;

void main() {
    if (isUnderDab()) {
        float steps = spare() / stepMetres;
        pullGround((floor(steps) + smoothstep(0.3, 0.7, fract(steps))) * stepMetres, closing(10.0));
    }
}
