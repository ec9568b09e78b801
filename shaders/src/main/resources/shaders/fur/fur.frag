// A strand is lit as the skin under it is.
#include "common/gbuffer.glsl"

in vec3 normal;
in vec3 colour;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

void main() {
    packSurface(Surface(min(colour, 1.0), 1.0, normalize(normal), 0.66, SURFACE_SOLID), first, second);
}
