// Fills the sky's table by marching through the air.
#include "sky/air.glsl"
#include "sky/table.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba16f, binding = 0) writeonly uniform image2D table;

const int STEPS = 18;

// Stars and the air's own glow, which light a night with no moon.
const vec3 AIRGLOW = vec3(0.6, 0.85, 1.5) * 1e-4;

// What a kilometre of air sends along a ray, from one light.
vec3 scattered(vec3 point, vec3 density, vec3 way, vec3 towardsLight) {
    float cosine = dot(way, towardsLight);
    float rayleighPhase = 3.0 / (16.0 * PI) * (1.0 + cosine * cosine);
    vec3 once = RAYLEIGH * density.x * rayleighPhase + MIE * density.y * forwardPhase(0.76, cosine);
    vec3 later = (RAYLEIGH * density.x + MIE * density.y) * readAirTable(laterBounces, point, towardsLight);
    return once * readAirTable(transmittances, point, towardsLight) + later;
}

void main() {
    vec2 at = ((vec2(gl_GlobalInvocationID.xy) + 0.5) / vec2(imageSize(table)) - 0.5) / SKY_TABLE_RADIUS;
    float root = max(1.0 - dot(at, at), 0.0);
    float up = mix(0.02, 1.0, root * root);
    vec2 across = normalize(at + 1e-6) * sqrt(max(0.0, 1.0 - up * up));
    vec3 way = vec3(across.x, up, across.y);
    float total = distanceToSpace(OBSERVER, way);
    vec3 sum = AIRGLOW * (1.4 - 0.7 * up);
    vec3 passing = vec3(1.0);
    for (int i = 0; i < STEPS; i++) {
        float t = (float(i) + 0.5) / float(STEPS);
        vec3 point = OBSERVER + way * total * t * t;
        vec3 density = densities(point);
        vec3 added = scattered(point, density, way, sunDirection) + FULL_MOON * moonlight * scattered(point, density, way, moonDirection);
        vec3 through = exp(-extinction(density) * total * 2.0 * t / float(STEPS));
        sum += passing * added * (1.0 - through) / extinction(density);
        passing *= through;
    }
    imageStore(table, ivec2(gl_GlobalInvocationID.xy), vec4(sum * SKY_TABLE_SCALE, 1.0));
}
