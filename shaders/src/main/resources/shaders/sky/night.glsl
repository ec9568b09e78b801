// The stars and the moon.
#include "common/hash.glsl"
#include "common/instance.glsl"
#include "sky/cover.glsl"
#include "sky/daylight.glsl"

// From the world's axes to ones that turn with the stars.
uniform mat4 starsFromWorld;

// Three times its true size, as it seems to the eye.
const float MOON_RADIANS = 0.014;

// One star, or none, in each cell of a cube around the eye.
vec3 stars(vec3 way, float pixelRadians) {
    const float CELLS = 90.0;
    vec3 fixedWay = mat3(starsFromWorld) * way;
    vec3 size = abs(fixedWay);
    int axis = size.x >= max(size.y, size.z) ? 0 : (size.y >= size.z ? 1 : 2);
    vec3 onFace = axis == 0 ? fixedWay.yzx : (axis == 1 ? fixedWay.zxy : fixedWay);
    vec2 at = onFace.xy / onFace.z * CELLS;
    vec4 dice = unpackBytes(hashCell(ivec2(floor(at)), uint(2 * axis) + uint(onFace.z > 0.0)));
    float pixels = length(fract(at) - 0.25 - 0.5 * dice.xy) * abs(onFace.z) / (CELLS * clamp(pixelRadians, 0.0007, 0.0016));
    float inBand = dot(fixedWay, vec3(-0.87, 0.46, -0.2));
    float milkyWay = exp(-28.0 * inBand * inBand) * (0.1 + 1.8 * pow(textureLod(fluids, 0.35 * fixedWay.yz + 0.2 * fixedWay.x, 0.0).b, 2.0));
    float brightness = pow(dice.z, 16.0 - 9.0 * milkyWay) * (0.12 + 4.0 * pow(dice.x * dice.y, 5.0));
    vec3 colour = mix(vec3(1.0, 0.85, 0.7), vec3(0.7, 0.85, 1.0), dice.w);
    return 0.007 * colour * brightness * exp(-2.2 * pixels * pixels) + vec3(1.0, 1.0, 1.2) * 1.7e-4 * milkyWay;
}

// A ball that the sun lights, which gives it its phase. Alpha is how much of the pixel it covers.
vec4 moon(vec3 way, float pixelRadians) {
    vec3 onDisc = (way - moonDirection) / MOON_RADIANS;
    float cover = clamp((1.0 - length(onDisc)) * MOON_RADIANS / pixelRadians + 0.5, 0.0, 1.0);
    vec3 normal = onDisc - moonDirection * sqrt(max(1.0 - dot(onDisc, onDisc), 0.0));
    float seas = smoothstep(0.35, 0.65, textureLod(fluids, 0.16 * (mat3(starsFromWorld) * onDisc).yz, 0.0).b);
    float lit = smoothstep(-0.05, 0.3, dot(normal, sunDirection)) * mix(0.45, 1.0, seas) + 0.002;
    return vec4(vec3(1.0, 0.97, 0.9) * lit * min(3.0 / exposure, 0.09), 1.0) * cover;
}
