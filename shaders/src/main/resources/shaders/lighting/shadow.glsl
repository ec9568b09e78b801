#include "common/frame.glsl"

// Four cascades around the view, and a map of the whole world. After them comes the map of roofs, as seen from above.
const int SUN_MAPS = 5;

struct Cascade {
    mat4 clipFromEye;
    vec4 texelMetres;
};

layout(std140, binding = 2) uniform Shadows {
    Cascade cascades[SUN_MAPS + 1];
    int shadowTaps;
    int shadowSide;
};

layout(binding = 3) uniform sampler2DArrayShadow shadowMaps;

// Where a point lies in the finest map that holds it, with the map's layer last; that is -1 if none does.
vec4 findInShadowMaps(vec3 position, vec3 normal, float clearMetres, float noise) {
    vec4 found = vec4(0.0, 0.0, 0.0, -1.0);
    for (int i = SUN_MAPS - 1; i >= 0; i--) {
        float texel = cascades[i].texelMetres.x;
        vec3 lifted = position + normal * texel * 1.2 + lightDirection * (clearMetres + texel * 2.0);
        vec3 clip = (cascades[i].clipFromEye * vec4(lifted, 1.0)).xyz;
        // The noise blends each cascade's edge into the next.
        bool isInside = max(abs(clip.x), abs(clip.y)) < 0.99 - 0.08 * noise && clip.z > 0.0;
        found = isInside ? vec4(clip.xy * 0.5 + 0.5, clip.z, float(i)) : found;
    }
    return found;
}

// How much direct light reaches a point, ignoring casters within `clearMetres` of it.
float lightReaching(vec3 position, vec3 normal, float clearMetres, vec2 pixel) {
    vec4 found = findInShadowMaps(position, normal, clearMetres, dither(pixel));
    // Frames that are averaged move the taps about, which softens the edge.
    float spread = sampleIndex == 0 && shadowTaps == 1 ? 0.0 : 1.3 / float(shadowSide);
    float lit = 0.0;
    for (int tap = 0; tap < shadowTaps; tap++) {
        vec2 offset = fract(float(sampleIndex * shadowTaps + tap) * vec2(0.5698403, 0.7548777) + 0.5) - 0.5;
        lit += texture(shadowMaps, vec4(found.xy + offset * 2.0 * spread, max(found.w, 0.0), found.z));
    }
    return found.w < 0.0 ? 1.0 : lit / float(shadowTaps);
}

#ifdef HAS_TINTED_SHADOWS
// Also in ShadowTints.java.
const float TINTED_MAPS = 2.0;

layout(binding = 22) uniform sampler2DArray shadowTints;

// The share of each colour of the direct light that glass lets through to a point which nothing solid shades.
vec3 lightTint(vec3 position, vec3 normal, vec2 pixel) {
    vec4 found = findInShadowMaps(position, normal, 0.03, dither(pixel));
    vec3 absorbed = textureLod(shadowTints, vec3(found.xy, clamp(found.w, 0.0, TINTED_MAPS - 1.0)), 0.0).rgb;
    return found.w >= 0.0 && found.w < TINTED_MAPS ? 1.0 - absorbed : vec3(1.0);
}
#endif

// 0 under a roof, and 1 elsewhere.
float openAbove(vec3 position) {
    vec3 clip = (cascades[SUN_MAPS].clipFromEye * vec4(position, 1.0)).xyz;
    float open = texture(shadowMaps, vec4(clip.xy * 0.5 + 0.5, float(SUN_MAPS), clip.z));
    return max(abs(clip.x), abs(clip.y)) < 0.99 && clip.z > 0.0 ? open : 1.0;
}
