// Evaluates rules at one place, for a question.
#include "rules/functions.glsl"

layout(local_size_x = 1) in;

layout(std430, binding = 2) writeonly buffer Answers {
    float answers[];
};

uniform ivec2 ticks;

void main() {
    float values[RULE_ROOM];
    evaluateRules(siteAt(ticks), values);
    for (int rule = 0; rule < RULE_COUNT; rule++) {
        answers[rule] = values[rule];
    }
}
