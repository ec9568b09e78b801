// The slope and the curvature, from the heights around each sample. An invocation does four samples of a row.
#include "derive/stage.glsl"

layout(local_size_x = 32, local_size_y = 8) in;

// The planes again, four samples at a time. A window's rows are a whole number of those.
layout(binding = 4) uniform usamplerBuffer quads;

layout(std430, binding = 5) writeonly buffer Landforms {
    vec4 landforms[];
};

uniform int curvatureSamples; // 1, 2, or a multiple of 4.
uniform float curvatureScale;

int rowQuads() {
    return window.z >> 2;
}

vec4 heightsAt(ivec2 quad) {
    ivec2 at = clamp(quad, ivec2(0), ivec2(rowQuads(), window.w) - 1);
    return fetchVec4(quads, PLANE_HEIGHT * (planeSize >> 2) + at.y * rowQuads() + at.x);
}

void main() {
    ivec2 quad = ivec2(gl_GlobalInvocationID.xy) + ivec2((area.x - window.x) >> 2, area.y - window.y);
    if (quad.x >= rowQuads() || quad.y >= area.y + area.w - window.y) {
        return;
    }
    vec4 own = heightsAt(quad);
    vec4 before = heightsAt(quad - ivec2(1, 0));
    vec4 after = heightsAt(quad + ivec2(1, 0));
    vec4 west = vec4(before.w, own.xyz);
    vec4 east = vec4(own.yzw, after.x);
    float across = 2.0 * float(sampleTicks) * TICK_METRES;
    vec4 riseEast = (east - west) / across;
    vec4 riseSouth = (heightsAt(quad + ivec2(0, 1)) - heightsAt(quad - ivec2(0, 1))) / across;

    ivec2 wide = ivec2(curvatureSamples >> 2, 0);
    vec4 farWest = wide.x > 0 ? heightsAt(quad - wide) : (curvatureSamples == 1 ? west : vec4(before.zw, own.xy));
    vec4 farEast = wide.x > 0 ? heightsAt(quad + wide) : (curvatureSamples == 1 ? east : vec4(own.zw, after.xy));
    vec4 farNorth = heightsAt(quad - ivec2(0, curvatureSamples));
    vec4 farSouth = heightsAt(quad + ivec2(0, curvatureSamples));
    precise vec4 drops = ((own - farWest) + (own - farEast)) + ((own - farNorth) + (own - farSouth));
    for (int i = 0; i < 4; i++) {
        landforms[quad.y * window.z + 4 * quad.x + i] = vec4(own[i], riseEast[i], riseSouth[i], drops[i] * 0.25 * curvatureScale);
    }
}
