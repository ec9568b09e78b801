// Opens the exposure a little in a dark scene, such as the inside of a forest.
#include "common/frame.glsl"

layout(local_size_x = 1) in;

layout(binding = 0) uniform sampler2D lights;

// The start of the block in sky/daylight.glsl.
layout(std430, binding = 0) buffer Daylight {
    vec3 directLight;
    float exposure;
    vec3 skyLight;
    float adaptation;
};

const ivec2 POINTS = ivec2(48, 27);

// What open country in daylight meters at.
const float USUAL = 0.11;

void main() {
    float sum = 0.0;
    for (int i = 0; i < POINTS.x * POINTS.y; i++) {
        vec2 at = (vec2(i % POINTS.x, i / POINTS.x) + 0.5) / vec2(POINTS);
        sum += sqrt(max(dot(texelFetch(lights, ivec2(at * frameSize), 0).rgb, vec3(0.25, 0.65, 0.1)) * exposure, 0.0));
    }
    float meanRoot = sum / float(POINTS.x * POINTS.y);
    adaptation = clamp(pow(USUAL / (meanRoot * meanRoot + 1e-6), 0.55), 1.0, 2.2);
}
