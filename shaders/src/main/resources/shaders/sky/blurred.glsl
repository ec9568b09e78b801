#include "sky/table.glsl"

layout(binding = 9) uniform samplerCubeArray skyCube;

vec3 blurredSky(vec3 way) {
    return textureLod(skyCube, vec4(way, 0.0), 0.0).rgb / SKY_TABLE_SCALE;
}
