// A triangle over the picture with the depth of the sea's plane, which is linear on the screen.
// Above the horizon that depth is negative, and is clipped.
#include "common/frame.glsl"

out vec2 uv;

void main() {
    uv = vec2((gl_VertexID & 1) * 2, gl_VertexID & 2);
    gl_Position = vec4(uv * 2.0 - 1.0, nearPlane * viewRay(uv).y / (seaLevel - eye.y), 1.0);
}
