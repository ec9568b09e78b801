#include "lighting/ggx.glsl"
#include "lighting/shadow.glsl"
#include "sky/daylight.glsl"
#include "sky/table.glsl"

layout(binding = 0) uniform sampler2D depths;
layout(binding = 5) uniform sampler2D fluids;

in vec2 uv;

out vec4 light;

const vec3 SHALLOW = vec3(0.02, 0.2, 0.2);
const vec3 DEEP = vec3(0.003, 0.028, 0.06);

void main() {
    vec3 ray = viewRay(uv);
    float ahead = (seaLevel - eye.y) / min(ray.y, -1e-6);
    vec3 position = ray * ahead;
    float distanceMetres = length(position);
    vec3 way = position / distanceMetres;
    float bedAhead = nearPlane / max(texelFetch(depths, ivec2(gl_FragCoord.xy), 0).r, 1e-9);
    float depthMetres = max(bedAhead - ahead, 0.0) * -ray.y;

    vec2 world = position.xz + eye.xz;
    vec4 ripples = texture(fluids, world / vec2(19.0, 13.0)) - 0.5;
    vec4 swell = texture(fluids, mat2(0.8, 0.6, -0.6, 0.8) * world / vec2(210.0, 120.0)) - 0.5;
    vec2 slope = (0.3 * ripples.xy + 0.22 * swell.xy) * min(1.0, 0.3 + depthMetres);
    vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
    // Waves too small to see still tilt the water, which keeps the far sea darker than the sky.
    float roughness = mix(0.16, 0.42, distanceMetres / (distanceMetres + 400.0));
    float reflecting = fresnel(0.02, mix(max(dot(normal, -way), 0.0), 1.0, 0.42 * roughness));
    vec3 mirrored = reflect(way, normal);
    mirrored.y = abs(mirrored.y) + 0.3 * roughness;

    vec3 direct = directLight * lightReaching(position, vec3(0.0, 1.0, 0.0), 0.5, gl_FragCoord.xy);
    vec3 falling = direct * max(lightDirection.y, 0.0) / PI + skyLight;
    float opacity = 1.0 - exp(-depthMetres * 0.42);
    vec3 colour = mix(DEEP, SHALLOW, exp(-depthMetres * 0.16)) * falling * opacity;
    colour = mix(colour, skyColour(normalize(mirrored)), reflecting);
    colour += direct * min(highlight(normal, -way, lightDirection, roughness, 0.02), 8.0);
    opacity = mix(opacity, 1.0, reflecting);

    float foam = 0.7 * smoothstep(0.3, 0.0, depthMetres + 0.9 * ripples.a + 0.5 * swell.b + 0.08);
    colour = mix(colour, 0.8 * falling, foam);
    opacity = mix(opacity, 1.0, foam);
    light = vec4(addHaze(colour / opacity, way, distanceMetres), 1.0) * opacity * min(1.0, depthMetres * 25.0);
}
