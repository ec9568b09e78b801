// The slope and the curvature, from the heights around each sample.
#include "derive/work.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

uniform int curvatureSamples;
uniform float curvatureScale;

// East, west, south and north of the sample.
vec4 heightsAround(int samples) {
    return vec4(
        planes[indexOf(PLANE_HEIGHT, ownSample() + ivec2(samples, 0))],
        planes[indexOf(PLANE_HEIGHT, ownSample() - ivec2(samples, 0))],
        planes[indexOf(PLANE_HEIGHT, ownSample() + ivec2(0, samples))],
        planes[indexOf(PLANE_HEIGHT, ownSample() - ivec2(0, samples))]);
}

void main() {
    if (!isInArea()) {
        return;
    }
    vec4 near = heightsAround(1);
    vec2 rise = (near.xz - near.yw) / (2.0 * float(sampleTicks) * TICK_METRES);
    vec4 drops = planes[indexOf(PLANE_HEIGHT, ownSample())] - heightsAround(curvatureSamples);
    planes[indexOf(PLANE_RISE_EAST, ownSample())] = rise.x;
    planes[indexOf(PLANE_RISE_SOUTH, ownSample())] = rise.y;
    planes[indexOf(PLANE_CURVATURE, ownSample())] = dot(drops, vec4(0.25)) * curvatureScale;
}
