// The clear sky as a disc, with the zenith in the middle and the most texels near the horizon.
#include "common/frame.glsl"

layout(binding = 4) uniform sampler2D skyTable;

// Leaves a rim for filtering.
const float SKY_TABLE_RADIUS = 0.485;

// The table is scaled by this, or a night's sky would be too faint for half floats.
const float SKY_TABLE_SCALE = 256.0;

vec3 skyColour(vec3 way) {
    float fromZenith = sqrt(1.0 - sqrt(clamp(way.y, 0.0, 1.0)));
    return textureLod(skyTable, 0.5 + SKY_TABLE_RADIUS * fromZenith * normalize(way.xz + 1e-6), 0.0).rgb / SKY_TABLE_SCALE;
}
