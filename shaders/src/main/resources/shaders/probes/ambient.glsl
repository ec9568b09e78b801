// The light that does not come straight from the sun: from the probes near the eye, and from the open sky beyond them.
#include "common/ramps.glsl"
#include "probes/window.glsl"
#include "sky/daylight.glsl"

layout(binding = 10) uniform sampler2D probeGround;
layout(binding = 11) uniform sampler3D upperLight;
layout(binding = 12) uniform sampler3D lowerLight;

// As the radiance of a white surface. `skyShare` is what the G-buffer knows of the nearest things that hide the sky.
vec3 ambientLight(vec3 position, vec3 normal, float skyShare) {
    vec3 upper = mix(groundLight, skyLight, skyShare);
    vec3 lower = groundLight;
    vec2 tilt = skyTilt;
#ifdef HAS_PROBES
    vec2 inMap = (position.xz + eyeInMap) / MAP_METRES;
    float above = position.y + eye.y - textureLod(probeGround, inMap + 0.5 / float(SCENE_SIDE), 0.0).r;
    vec2 shares = clamp((above - LAYER_METRES.xy) / (LAYER_METRES.yz - LAYER_METRES.xy), 0.0, 1.0);
    vec3 at = vec3(inMap, (0.5 + shares.x + shares.y) / float(PROBE_LAYERS));
    vec4 probeUpper = textureLod(upperLight, at, 0.0);
#ifdef HAS_BOTH_LOBES
    vec4 probeLower = textureLod(lowerLight, at, 0.0);
#else
    vec4 probeLower = vec4(groundLight * probeUpper.g / skyLight.g, 0.0);
#endif
    float weight = clamp((probeReach - max(abs(position.x), abs(position.z))) / 70.0, 0.0, 1.0) * smoothFall(150.0, 250.0, eyeClearance);
    // The sky share counts the canopy too, which the probes have seen for themselves.
    float seen = min(probeUpper.g / (exposure * skyLight.g), 1.0);
    float nearby = min(skyShare / mix(0.45, 1.0, seen), 1.0);
    upper = mix(upper, probeUpper.rgb * (mix(0.15, 1.0, nearby) / exposure), weight);
    lower = mix(lower, probeLower.rgb / exposure, weight);
    tilt += weight * vec2(probeUpper.a, probeLower.a);
#endif
    lower *= min(0.1 + 2.0 * skyShare, 1.0);
    // The tilt moves light between a wall's two sides, and never makes it more than the sky's.
    float upward = 0.5 + 0.5 * normal.y;
    return mix(lower, upper, clamp(upward + dot(tilt, normal.xz) * 0.5, 0.0, 1.0));
}
