// Adds the light of the lamps of this pixel's tile: on the surface, and scattered by the air before it.
#include "lamps/lamp.glsl"
#include "lighting/ggx.glsl"
#include "lighting/pixel.glsl"

layout(binding = 3) uniform sampler2DArrayShadow lampShadows;

layout(std430, binding = 0) readonly buffer Lists {
    int lists[];
};

uniform float scattering; // Of a metre of air.

out vec4 light;

// Also in LampShadows.java.
const float SHADOW_NEAR_METRES = 0.3;
const float SHADOW_SPREAD = 1.03;

float lampReaching(float slot, vec3 fromLamp) {
    vec3 size = abs(fromLamp);
    int axis = size.x >= max(size.y, size.z) ? 0 : (size.y >= size.z ? 1 : 2);
    vec3 onFace = axis == 0 ? fromLamp.yzx : (axis == 1 ? fromLamp.zxy : fromLamp);
    vec2 jitter = (vec2(dither(gl_FragCoord.xy), dither(gl_FragCoord.yx + 9.0)) - 0.5) * float(sampleIndex > 0) * 0.012;
    vec2 at = onFace.xy / (abs(onFace.z) * SHADOW_SPREAD) * 0.5 + 0.5 + jitter;
    float layer = 6.0 * slot + float(2 * axis + int(onFace.z < 0.0));
    return textureGrad(lampShadows, vec4(at, layer, 1.03 * SHADOW_NEAR_METRES / abs(onFace.z)), vec2(0.0), vec2(0.0));
}

void main() {
    int list = listOf(ivec2(gl_FragCoord.xy) / tileSideAndCounts.x);
    int count = lists[list];
    if (count == 0) {
        discard;
    }
    Surface surface = ownSurface();
    vec3 position = ownPosition();
    float distanceMetres = length(position);
    vec3 way = position / distanceMetres;
    float twoSided = max(float(isLeafy(surface)), grassiness(surface.roughness));
    float pixelRadians = 2.0 * length(viewDown) / frameSize.y;
#ifdef HAS_MATERIALS
    Pbr pbr = pbrOf(surface, ownExtra(surface));
#endif
    vec3 sum = vec3(0.0);
    for (int entry = 1; entry <= count; entry++) {
        Lamp lamp = lampAt(lists[list + entry]);
        vec3 to = lamp.position - position;
        float squared = dot(to, to) + 1e-6;
        vec3 towards = to * inversesqrt(squared);
        float arriving = lampArriving(lamp, squared);
#ifdef HAS_SHADOWS
        float reaching = lampReaching(max(lamp.shadowSlot, 0.0), surface.normal * (0.03 + 0.015 * sqrt(squared)) - to);
        arriving *= lamp.shadowSlot < 0.0 ? 1.0 : reaching;
#endif
        float facing = dot(surface.normal, towards);
        float gloss = highlight(surface.normal, -way, towards, max(surface.roughness, 0.15), 0.04) * (1.0 - twoSided);
        vec3 reflected = surface.albedo / PI * mix(max(facing, 0.0), 0.3 + 0.35 * abs(facing), twoSided) + gloss;
#ifdef HAS_MATERIALS
        reflected = surface.kind == SURFACE_MATERIAL ? pbrDirect(pbr, -way, towards, 1.0) : reflected;
#endif

        // The glow in the air goes with the inverse of how near the ray passes. The bulb is never smaller than a pixel.
        float along = dot(lamp.position, way);
        float miss = distance(lamp.position, way * clamp(along, 0.0, distanceMetres));
        float bulb = max(0.05, along * pixelRadians);
        float edge = max(1.0 - miss / lamp.reach, 0.0);
        float glow = scattering * 0.25 * edge * edge / (miss + 2.0 * bulb) + exp(-miss * miss / (bulb * bulb)) * (lamp.shadowSlot < -1.5 ? 0.0 : 0.004) / (bulb * bulb);
        sum += lamp.intensity * (reflected * arriving + glow);
    }
    light = vec4(sum, 0.0);
}
