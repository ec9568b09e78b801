// The light at each height that was scattered more than once, taken as the same from every side. It is worked out once.
#include "sky/air.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba16f, binding = 0) writeonly uniform image2D table;

const int RAYS = 32;
const int STEPS = 14;
const float GROUND_ALBEDO = 0.3;

void main() {
    vec3 origin;
    vec3 towardsLight;
    airTableEntry(vec2(gl_GlobalInvocationID.xy) / vec2(imageSize(table) - 1), origin, towardsLight);
    vec3 second = vec3(0.0);
    vec3 returned = vec3(0.0);
    for (int ray = 0; ray < RAYS; ray++) {
        vec3 way = spherePoint(ray, RAYS);
        float missing = origin.y * origin.y * (way.y * way.y - 1.0) + PLANET_RADIUS * PLANET_RADIUS;
        bool meetsGround = way.y < 0.0 && missing > 0.0;
        float total = meetsGround ? -origin.y * way.y - sqrt(missing) : distanceToSpace(origin, way);
        vec3 passing = vec3(1.0);
        for (int i = 0; i < STEPS; i++) {
            float t = (float(i) + 0.5) / float(STEPS);
            vec3 point = origin + way * total * t * t;
            vec3 density = densities(point);
            vec3 through = exp(-extinction(density) * total * 2.0 * t / float(STEPS));
            vec3 scattered = passing * (RAYLEIGH * density.x + MIE * density.y) * (1.0 - through) / extinction(density);
            second += scattered * readAirTable(transmittances, point, towardsLight) / (4.0 * PI);
            returned += scattered;
            passing *= through;
        }
        vec3 onGround = readAirTable(transmittances, origin + way * total, towardsLight) * max(towardsLight.y, 0.0);
        second += meetsGround ? passing * onGround * GROUND_ALBEDO / PI : vec3(0.0);
    }
    // Each further bounce gives back the same share, so they sum as a geometric series.
    imageStore(table, ivec2(gl_GlobalInvocationID.xy), vec4(second / (float(RAYS) - returned), 1.0));
}
