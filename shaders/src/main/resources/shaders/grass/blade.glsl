// A generated blade, as the vertex shaders read it.
#include "common/frame.glsl"
#include "common/gbuffer.glsl"
#include "common/instance.glsl"
#include "grass/layout.glsl"

layout(binding = 0) uniform usampler2D blades;
layout(binding = 1) uniform usampler2D lists;

uniform mat4 clipFromEye;
uniform int list;

struct Blade {
    vec3 root;
    float halfWidth;
    vec3 control; // With the tip, it makes a quadratic Bézier curve from the root.
    vec3 tip;
    vec4 marks;
    vec4 colourAndSky;
    vec4 tipColourAndFarness;
    vec3 ground;
    vec2 facing;
    bool isReal; // The last batch is filled up with blades that are not.
};

Blade readBlade(int inBatch) {
    int count = int(texelFetch(lists, ivec2(list, 0), 0).x);
    int place = gl_InstanceID * BATCH + inBatch;
    ivec2 at = bladeTexel(int(texelFetch(lists, listTexel(list, min(place, count - 1)), 0).x));
    vec4 foot = uintBitsToFloat(texelFetch(blades, at, 0));
    uvec4 top = texelFetch(blades, at + ivec2(1, 0), 0);
    uvec4 look = texelFetch(blades, at + ivec2(2, 0), 0);
    vec3 tip = uintBitsToFloat(top.xyz);
    vec4 ways = unpackBytes(look.z) * 2.0 - 1.0;
    vec3 control = mix(0.5 * tip, vec3(0.05 * tip.x, 0.55 * tip.y + 0.4 * length(tip), 0.05 * tip.z), uintBitsToFloat(look.w));
    vec3 ground = vec3(ways.x, sqrt(max(0.0, 1.0 - dot(ways.xy, ways.xy))), ways.y);
    return Blade(foot.xyz, foot.w, control, tip, unpackBytes(top.w), unpackBytes(look.x), unpackBytes(look.y), ground, ways.zw, place < count);
}
