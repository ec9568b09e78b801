// Two layers of fog, each thinning with height: mist, and the weather's own.
#include "common/frame.glsl"

uniform vec4 fogLayers; // Their densities at the eye, and the inverses of the heights over which they thin.

// How much of the light from a position the fog takes.
float fogDepth(vec3 position) {
    vec2 rise = clamp(position.y * fogLayers.zw, -12.0, 1e4);
    rise = mix(rise, vec2(1e-3), lessThan(abs(rise), vec2(1e-3)));
    return length(position) * dot(fogLayers.xy, (1.0 - exp(-rise)) / rise);
}
