#include "sky/daylight.glsl"
#include "sky/table.glsl"

layout(binding = 5) uniform sampler2D fluids;

in vec2 uv;

out vec4 light;

// A thin layer of cloud, brighter where less of it lies towards the light.
vec3 addClouds(vec3 sky, vec3 way) {
    vec2 at = way.xz / (max(way.y, 0.0) + 0.12) * 0.11 + eye.xz * 2e-5;
    float broad = texture(fluids, at).b;
    float thickness = broad + 0.26 * (texture(fluids, at * 4.7).b - 0.5);
    float ahead = texture(fluids, at + lightDirection.xz * 0.012).b;
    float cover = smoothstep(0.61, 0.78, thickness) * smoothstep(0.0, 0.16, way.y) * cloudAmount;
    float lit = clamp(0.7 + 4.0 * (broad - ahead) - 1.1 * max(thickness - 0.7, 0.0), 0.1, 1.0);
    float glow = pow(max(dot(way, lightDirection), 0.0), 8.0);
    return mix(sky, skyLight * 1.2 + directLight * lit * (0.21 + 0.25 * glow), 0.92 * cover);
}

void main() {
    vec3 way = normalize(viewRay(uv));
    // The last degrees take the haze's own colour, so that far land and sea melt into the sky.
    vec3 sky = mix(horizonColour(way), skyColour(way), smoothstep(0.0, 0.07, way.y));
    // The disc, in the glare that an eye or a lens puts around it.
    float offCentre = max(1.0 - dot(way, lightDirection), 0.0);
    sky += directLight * (30.0 * smoothstep(5e-5, 2e-5, offCentre) + 2.5 / (1.0 + offCentre * 9000.0));
    // The table holds a clear day's air; fog adds to that.
    float fog = 1.0 - exp(-0.012 * max(hazeAmount - 1.0, 0.0) / max(way.y, 0.01));
    light = vec4(mix(addClouds(sky, way), horizonColour(way), fog), 1.0);
}
