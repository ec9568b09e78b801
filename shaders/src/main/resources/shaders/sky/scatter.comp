// Fills the sky's table by marching through the air. The sun's light outside of the air is 1.
#include "sky/air.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba16f, binding = 0) writeonly uniform image2D table;

const int STEPS = 20;

// Light that was scattered more than once is taken as even, and as this share of the sun's.
const vec3 BOUNCED = vec3(0.03, 0.042, 0.062);

vec3 scattered(vec3 way, vec3 towardsLight) {
    float cosine = dot(way, towardsLight);
    float rayleighPhase = 3.0 / (16.0 * PI) * (1.0 + cosine * cosine);
    float miePhase = (1.0 - 0.76 * 0.76) / (4.0 * PI * pow(1.0 + 0.76 * 0.76 - 2.0 * 0.76 * cosine, 1.5));
    vec3 bounced = BOUNCED * smoothstep(-0.2, 0.4, towardsLight.y);
    float total = distanceToSpace(OBSERVER, way);
    vec3 sum = vec3(0.0);
    vec3 passing = vec3(1.0);
    for (int i = 0; i < STEPS; i++) {
        float t = (float(i) + 0.5) / float(STEPS);
        vec3 point = OBSERVER + way * total * t * t;
        vec3 density = densities(point);
        vec3 rayleigh = RAYLEIGH * density.x;
        float mie = MIE * density.y;
        vec3 added = transmittance(point, towardsLight) * (rayleigh * rayleighPhase + mie * miePhase);
        added += (rayleigh + mie) * bounced;
        vec3 lost = extinction(density) + 1e-7;
        vec3 through = exp(-lost * total * 2.0 * t / float(STEPS));
        sum += passing * added * (1.0 - through) / lost;
        passing *= through;
    }
    return sum;
}

void main() {
    vec2 at = vec2(gl_GlobalInvocationID.xy) / vec2(imageSize(table) - 1);
    float towardsSun = 1.0 - 2.0 * at.x * at.x;
    float up = mix(0.02, 1.0, at.y * at.y);
    vec2 across = vec2(towardsSun, sqrt(max(0.0, 1.0 - towardsSun * towardsSun))) * sqrt(max(0.0, 1.0 - up * up));
    vec3 way = vec3(across.x, up, across.y);
    vec3 sun = vec3(length(sunDirection.xz), sunDirection.y, 0.0);
    vec3 colour = scattered(way, sun) + MOONLIGHT * scattered(way, -sun);
    imageStore(table, ivec2(gl_GlobalInvocationID.xy), vec4(colour, 1.0));
}
