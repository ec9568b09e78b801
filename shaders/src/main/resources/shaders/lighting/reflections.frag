// Adds what smooth surfaces mirror: from the picture where it has it, or else from the reflection probes and the sky.
#include "lighting/ggx.glsl"
#include "lighting/screen_space_reflection.glsl"
#include "lighting/pixel.glsl"
#include "probes/reflections.glsl"

layout(binding = 7) uniform sampler2D behind;

uniform int reflectionSteps;

out vec4 light;

void main() {
    Surface surface = ownSurface();
    float polish = polishOf(surface);
    if (polish <= 0.0) {
        discard;
    }
    vec3 position = ownPosition();
    vec3 way = normalize(position);
    // A rough surface scatters its rays, and the frames are averaged.
    vec3 scatter = (unpackBytes(hashCell(ivec2(gl_FragCoord.xy), uint(sampleIndex))).xyz - 0.5) * surface.roughness * surface.roughness;
    vec3 mirrored = normalize(reflect(way, surface.normal) + 1.2 * scatter);
    vec3 hit = findInPicture(depths, position + 0.03 * surface.normal, mirrored, 20.0 * length(position) + 300.0, reflectionSteps);
    vec3 elsewhere = mirroredAround(position, mirrored) * min(1.6 * surface.skyShare, 1.0);
    vec3 seen = mix(elsewhere, min(texelFetch(behind, ivec2(hit.xy * frameSize), 0).rgb, 6.0 / exposure), hit.z * polish);
    vec3 share = vec3(fresnel(0.04, max(dot(surface.normal, -way), 0.0)));
#ifdef HAS_MATERIALS
    Extra extra = ownExtra(surface);
    share = surface.kind == SURFACE_MATERIAL ? pbrMirrored(pbrOf(surface, extra), -way) * extra.occlusion : share;
#endif
    light = vec4(seen * polish * share * hazePassing(way, length(position)), 0.0);
}
