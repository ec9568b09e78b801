// Probes lie in maps that wrap round every 800 m, and hold what is near the eye; see ProbeField.java.
#include "common/frame.glsl"

const float MAP_METRES = 800.0;
const float BLOCK_METRES = 50.0;
const float SCENE_CELL_METRES = 3.125;
const float PROBE_METRES = 6.25;
const int SCENE_SIDE = 256;
const int PROBE_SIDE = 128;
const int PROBE_LAYERS = 3;

// Above the ground: among the stems, under the crowns, and over them.
const vec3 LAYER_METRES = vec3(1.5, 9.0, 24.0);

layout(std140, binding = 4) uniform ProbeWindow {
    vec2 eyeInMap;
    float probeReach; // How far along either axis all probes have been traced.
    float mirrorReach; // The same for reflection probes, from the middle of the eye's block.
    ivec2 eyeMirror; // The column and the row, of three, that hold the reflection probe of that block.
};
