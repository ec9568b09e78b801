// The brushes that only add to a layer. They read no neighbours, so an invocation takes four samples of a row at once.
#include "brushes/falloff.glsl"

layout(local_size_x = 8, local_size_y = 32) in;

layout(std430, binding = 0) buffer Layer {
    vec4 layer[];
};

// As in dab.glsl.
uniform ivec4 window;
uniform int rowLength;
uniform ivec4 under;
uniform float layerFactor;

// The metres that a second at full strength adds to a sample. Each brush defines it.
float riseAt(ivec2 finestSample);

float added(ivec2 finestSample) {
    float outwards = fromCentre(finestSample);
    bool isUnder = finestSample.x >= under.x && finestSample.x < under.x + under.z && outwards < 1.0;
    float metres = riseAt(finestSample) * amount * falloff(outwards) * maskAt(finestSample);
    return isUnder ? metres / layerFactor : 0.0;
}

void main() {
    ivec2 quad = ivec2(gl_GlobalInvocationID.xy) + ivec2((under.x - window.x) >> 2, under.y - window.y);
    ivec2 first = window.xy + ivec2(4 * quad.x, quad.y);
    if (all(lessThan(first, under.xy + under.zw))) {
        vec4 metres = vec4(added(first), added(first + ivec2(1, 0)), added(first + ivec2(2, 0)), added(first + ivec2(3, 0)));
        layer[quad.y * (rowLength >> 2) + quad.x] += metres;
    }
}
