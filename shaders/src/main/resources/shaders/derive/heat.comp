// Evaluates the rule that is shown as a heat map.
#define ON_LATTICE
#include "rules/functions.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

void main() {
    if (isInArea()) {
        float values[RULE_ROOM];
        evaluateRules(siteAtSample(ownSample()), values);
        planes[indexOf(PLANE_HEAT, ownSample())] = rule_share(values[0]);
    }
}
