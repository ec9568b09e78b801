// A figure is in no shadow map, so it casts the soft shadow of an upright capsule.
#include "common/frame.glsl"
#include "common/ramps.glsl"

uniform vec4 bodies[8]; // The feet, and the height.
uniform int bodyCount;

float pastBodies(vec3 position) {
    float passing = 1.0;
    for (int i = 0; i < bodyCount; i++) {
        vec3 toFeet = bodies[i].xyz - position;
        // Where the ray to the light passes nearest to the body's axis.
        float along = max(dot(toFeet.xz, lightDirection.xz) / (dot(lightDirection.xz, lightDirection.xz) + 1e-4), 0.0);
        vec3 onAxis = toFeet + vec3(0.0, clamp(along * lightDirection.y - toFeet.y, 0.1, bodies[i].w - 0.2), 0.0);
        along = max(dot(onAxis, lightDirection), 0.0);
        float shade = smoothFall(0.14, 0.27 + 0.03 * along, distance(onAxis, lightDirection * along));
        bool isOwn = length(toFeet.xz) < 0.55 && toFeet.y < -0.2;
        passing *= isOwn ? 1.0 : 1.0 - 0.92 * shade;
    }
    return passing;
}
