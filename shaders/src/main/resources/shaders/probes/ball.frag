#include "probes/ambient.glsl"

in vec2 inDisc;
flat in vec3 centre;

out vec4 light;

void main() {
    float squared = dot(inDisc, inDisc);
    if (squared > 1.0) {
        discard;
    }
    vec3 normal = normalize(viewRight) * inDisc.x + normalize(viewDown) * inDisc.y - viewForward * sqrt(1.0 - squared);
    light = vec4(ambientLight(centre, normal, 1.0) * (squared > 0.85 ? 0.2 : 1.0), 1.0);
}
