// Lays the sums of translucent.frag over the picture.
#include "sky/daylight.glsl"

layout(binding = 0) uniform sampler2D behind;
layout(binding = 1) uniform sampler2D colourSums;
layout(binding = 2) uniform sampler2D densitySums;

out vec4 light;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 colour = texelFetch(colourSums, pixel, 0);
    vec4 passing = exp(-texelFetch(densitySums, pixel, 0));
    vec4 far = texelFetch(behind, pixel, 0);
    light = vec4(far.rgb * passing.rgb + colour.rgb / max(colour.a, 1e-6) * (1.0 - passing.a) / exposure, far.a);
}
