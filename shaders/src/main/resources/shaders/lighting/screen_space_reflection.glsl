// Reflections from the picture itself.
#include "common/frame.glsl"

// Walks along a mirrored ray until something is in front of it. Returns that place in the picture, and 1 if there is one.
vec3 findInPicture(sampler2D depthMap, vec3 position, vec3 way, float reachMetres, int steps) {
    float ahead = dot(position, viewForward);
    vec3 end = position + way * (dot(way, viewForward) > 0.0 ? reachMetres : 0.8 * ahead);
    // The place in the picture and the inverse of the distance both change evenly along the walk.
    vec3 from = vec3(pictureOf(position), 1.0 / ahead);
    vec3 change = vec3(pictureOf(end), 1.0 / dot(end, viewForward)) - from;
    // A walk ends at the picture's top or bottom, and slides along its sides.
    change *= min(1.0, 0.999 * mix(from.y, 1.0 - from.y, step(0.0, change.y)) / (abs(change.y) + 1e-6));
    float jitter = dither(gl_FragCoord.xy);
    float before = from.z;
    vec3 hit = vec3(0.0);
    for (int i = 0; i < steps; i++) {
        vec3 at = from + change * min(1.0, (float(i) + 0.3 + jitter) / float(steps - 1));
        at.xy = clamp(at.xy, 0.0, 0.9999);
        float scene = texelFetch(depthMap, ivec2(at.xy * frameSize), 0).r / nearPlane;
        // Something much nearer than the ray was a step ago only hides it.
        hit = hit.z == 0.0 && scene > at.z && scene < 1.3 * before ? vec3(at.xy, 1.0) : hit;
        before = at.z;
    }
    return hit;
}
