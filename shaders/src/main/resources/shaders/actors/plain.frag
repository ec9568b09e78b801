// A generated body, whose colours are all in its vertices.
#include "common/gbuffer.glsl"

in vec4 baseColour;
in vec4 normalAndSky;
flat in vec4 factors;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    vec3 normal = normalize(gl_FrontFacing ? normalAndSky.xyz : -normalAndSky.xyz);
    packSurface(Surface(baseColour.rgb, normalAndSky.w, normal, factors.y * ROUGHEST, SURFACE_SOLID), first, second);
}
