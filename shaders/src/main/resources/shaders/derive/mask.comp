// Evaluates a brush's mask.
#define ON_LATTICE
#include "rules/functions.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 2) writeonly buffer Mask {
    float mask[];
};

void main() {
    if (isInArea(ownSample())) {
        float values[RULE_ROOM];
        evaluateRules(siteAtSample(ownSample()), values);
        mask[gl_GlobalInvocationID.y * uint(area.z) + gl_GlobalInvocationID.x] = rule_share(values[0]);
    }
}
