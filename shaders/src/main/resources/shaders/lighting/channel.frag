// Shows one channel of the G-buffer, or the light of the probes on white. ViewMode.java gives the numbers.
#include "lighting/pixel.glsl"
#include "probes/ambient.glsl"

uniform int channel;

out vec4 light;

const vec3 KINDS[4] = vec3[](vec3(0.3), vec3(0.1, 0.6, 0.1), vec3(0.1, 0.3, 0.8), vec3(0.8, 0.4, 0.05));

void main() {
    Surface surface = ownSurface();
    vec3 position = ownPosition();
    vec3 turned = surface.normal * 0.5 + 0.5;
    float nearness = 1.0 - log2(1.0 + length(position)) / 14.0;
    Extra extra = ownExtra(surface);
    float roughness = surface.roughness / (surface.kind == SURFACE_MATERIAL ? ROUGHEST : 1.0);
    vec3 shown[9] = vec3[](
        1.5 * surface.albedo,
        turned * turned,
        vec3(roughness * roughness),
        vec3(surface.skyShare * surface.skyShare),
        KINDS[max(surface.kind, 0)],
        vec3(max(nearness, 0.0) * nearness),
        ambientLight(position, surface.normal, 1.0) * exposure,
        vec3(extra.metalness * extra.metalness),
        vec3(extra.occlusion * extra.occlusion));
    light = vec4(shown[channel] / exposure, 1.0);
}
