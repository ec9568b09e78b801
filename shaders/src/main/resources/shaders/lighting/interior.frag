// Multiplies the G-buffer's share of the sky by how far outside of any roof each point is.
#include "lighting/pixel.glsl"
#include "lighting/shadow.glsl"

out vec4 factor;

const int TAPS = 6;

// Light comes in under the eaves for about this far, and some finds its way to the back of a room.
const float SOFT_METRES = 2.2;
const float DEEPEST = 0.14;

void main() {
    Surface surface = ownSurface();
    // Off its surface, so that the outside of a wall is outside.
    vec3 position = ownPosition() + 0.3 * surface.normal + vec3(0.0, 0.15, 0.0);
    float noise = dither(gl_FragCoord.xy);
    float around = 0.0;
    for (int tap = 0; tap < TAPS; tap++) {
        float angle = 2.4 * float(tap) + 6.2832 * noise;
        float metres = SOFT_METRES * sqrt((float(tap) + 0.5) / float(TAPS));
        around += openAbove(position + (vec3(cos(angle), 0.6, sin(angle)) + 0.5 * surface.normal) * metres) / float(TAPS);
    }
    factor = vec4(1.0, 1.0, 1.0, mix(DEEPEST, 1.0, 0.25 * openAbove(position) + 0.75 * around));
}
