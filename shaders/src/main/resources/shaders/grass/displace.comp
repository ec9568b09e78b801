// Lets each cell spring back for the time that has passed, and then pushes it away from whatever stands near.
#include "grass/displacement.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 0) buffer Cells {
    vec4 cells[];
};

uniform ivec2 cornerBefore;
uniform vec4 pushers[32]; // The place from the map's corner, and the radius.
uniform int pusherCount;
uniform float elapsed;

const float DAMPING = 1.5;
const float RADIANS_A_SECOND = 2.6;

// Metres aside for each metre up, under the middle of a pusher.
const float FLATTEST = 3.5;

void main() {
    ivec2 cell = pushCorner + ivec2(gl_GlobalInvocationID.xy);
    vec4 state = isInPushMap(cell, cornerBefore) ? cells[pushIndex(cell)] : vec4(0.0);
    // The exact solution, so that any length of step gives the same.
    vec2 turn = exp(-DAMPING * elapsed) * vec2(cos(RADIANS_A_SECOND * elapsed), sin(RADIANS_A_SECOND * elapsed));
    vec2 other = (state.zw + DAMPING * state.xy) / RADIANS_A_SECOND;
    vec2 push = state.xy * turn.x + other * turn.y;
    state = vec4(push, RADIANS_A_SECOND * (other * turn.x - state.xy * turn.y) - DAMPING * push);
    for (int i = 0; i < pusherCount; i++) {
        vec2 away = (vec2(gl_GlobalInvocationID.xy) + 0.5) * PUSH_CELL_METRES - pushers[i].xy + 1e-4;
        float pressed = FLATTEST * (1.0 - smoothstep(0.4 * pushers[i].z, 1.3 * pushers[i].z + 0.4, length(away)));
        state = pressed > length(state.xy) ? vec4(normalize(away) * pressed, 0.0, 0.0) : state;
    }
    cells[pushIndex(cell)] = state;
}
