// The clouds, at a fraction of the picture's size, and only near pixels that show the sky.
#include "sky/clouds.glsl"
#include "sky/daylight.glsl"

layout(binding = 0) uniform sampler2D depths;

uniform int steps;
uniform vec2 texel;

in vec2 uv;

out vec4 clouds;

void main() {
    float farthest = 1.0;
    for (int i = 0; i < 9; i++) {
        vec2 at = clamp(uv + (vec2(i % 3, i / 3) - 1.0) * 0.8 * texel, 0.0, 0.9999);
        farthest = min(farthest, texelFetch(depths, ivec2(at * frameSize), 0).r);
    }
    vec3 way = normalize(viewRay(uv));
    // They stay above the eye however high it flies, so they never hide the ground from it.
    float base = max(cloudBase - eye.y, 700.0);
    vec4 found = marchClouds(cloudShift, base, way, farthest == 0.0 && way.y > -0.02 ? steps : 0, dither(gl_FragCoord.xy));
    // Between leaves the sky may still show where none were marched. There it is taken to be as cloudy as the day.
    found = farthest == 0.0 ? found : vec4(skyLight * overcast(), 1.0 - overcast());
    clouds = vec4(found.rgb * SKY_TABLE_SCALE, found.a);
}
