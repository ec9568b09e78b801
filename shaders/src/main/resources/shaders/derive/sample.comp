// Evaluates rules at some places, for a question. The list of blocks holds those places, in ticks.
#define BY_BLOCKS
#include "rules/functions.glsl"

layout(local_size_x = 64) in;

layout(std430, binding = 2) writeonly buffer Answers {
    float answers[];
};

uniform int pointCount;

void main() {
    int point = min(int(gl_GlobalInvocationID.x), pointCount - 1);
    float values[RULE_ROOM];
    evaluateRules(siteAt(blockCorners[point]), values);
    for (int rule = 0; rule < RULE_COUNT; rule++) {
        answers[point * RULE_COUNT + rule] = values[rule];
    }
}
