// A vertex of a river or a lake.
#include "common/frame.glsl"

layout(location = 0) in uvec4 placeBits; // x and z from the water's corner, the level, and the depth in the middle.
layout(location = 1) in uvec4 streamBits; // Metres aside, seconds downstream, the current from 0 to 1, and how white it runs.
layout(location = 2) in uvec4 bankBits; // The way downstream, and half the width.

uniform mat4 clipFromEye;
uniform vec2 corner;

out vec4 positionAndDepth;
out vec4 stream;
out vec3 wayAndHalfWidth;

void main() {
    vec4 place = uintBitsToFloat(placeBits);
    stream = uintBitsToFloat(streamBits);
    wayAndHalfWidth = uintBitsToFloat(bankBits.xyz);
    vec3 position = vec3(place.x + corner.x, place.z - eye.y, place.y + corner.y);
    // Far ground is too coarse to have a bed, so there a river floats a pixel or so above it.
    float far = max(length(position) - 150.0, 0.0) * stream.z;
    position.y += 0.0022 * far;
    positionAndDepth = vec4(position, place.w * min(far / 300.0, 1.0));
    gl_Position = clipFromEye * vec4(position, 1.0);
}
