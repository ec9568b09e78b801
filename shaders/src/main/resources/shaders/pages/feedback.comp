// For a grid of points over the picture: the place in the page table that the ground there wants, or -1.
#include "common/frame.glsl"
#include "pages/levels.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(binding = 0) uniform sampler2D depths;

layout(std430, binding = 0) writeonly buffer Requests {
    int requests[];
};

uniform ivec2 points;
uniform float enlargement;
uniform ivec4 part; // The pixels that count: left, top, right and bottom.

vec3 positionAt(ivec2 pixel) {
    float depth = texelFetch(depths, clamp(pixel, ivec2(0), ivec2(frameSize) - 1), 0).r;
    return viewRay((vec2(pixel) + 0.5) / frameSize) * nearPlane / max(depth, 1e-9);
}

// The shorter step of two, since the other may fall over a skyline.
vec3 perPixel(ivec2 pixel, vec3 position, ivec2 step) {
    vec3 ahead = positionAt(pixel + step) - position;
    vec3 behind = position - positionAt(pixel - step);
    return (dot(ahead, ahead) < dot(behind, behind) ? ahead : behind) / enlargement;
}

void main() {
    ivec2 point = ivec2(gl_GlobalInvocationID.xy);
    ivec2 pixel = max(min(point * ivec2(frameSize) / (points - 1), ivec2(frameSize) - 2), 1);
    vec3 position = positionAt(pixel);
    float wanted = wantedLevel(position, perPixel(pixel, position, ivec2(1, 0)), perPixel(pixel, position, ivec2(0, 1)));
    int level = clamp(int(wanted), finestLevel, topLevel);
    vec2 inPage;
    ivec2 place = pageAt(position, level, inPage) & (TABLE_SIDE - 1);
    bool isInPart = all(greaterThanEqual(pixel, part.xy)) && all(lessThan(pixel, part.zw));
    bool isGround = isInPart && dot(position, viewForward) < 1e7;
    requests[point.y * points.x + point.x] = isGround ? (level * TABLE_SIDE + place.y) * TABLE_SIDE + place.x : -1;
}
