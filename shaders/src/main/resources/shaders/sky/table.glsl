// The sky's table runs from towards the sun to away from it along x, and from the horizon up along y.
#include "common/frame.glsl"

layout(binding = 4) uniform sampler2D skyTable;

const float SKY_TABLE_SIDE = 64.0;

vec3 skyColour(vec3 way) {
    float towardsSun = dot(normalize(way.xz + 1e-6), normalize(sunDirection.xz + 1e-6));
    vec2 at = sqrt(clamp(vec2(0.5 - 0.5 * towardsSun, way.y), 0.0, 1.0));
    return textureLod(skyTable, (at * (SKY_TABLE_SIDE - 1.0) + 0.5) / SKY_TABLE_SIDE, 0.0).rgb;
}
