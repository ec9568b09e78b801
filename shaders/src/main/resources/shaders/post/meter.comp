// Opens the exposure in a dark scene, such as the inside of a forest, and closes it in a glaring one.
#define WRITES_DAYLIGHT
#include "sky/daylight.glsl"

const int THREADS = 144;

layout(local_size_x = THREADS) in;

layout(binding = 0) uniform sampler2D lights;

uniform float haste; // How much of the way the eye adapts in this frame.

const ivec2 POINTS = ivec2(48, 27);

// What open country in daylight meters at.
const float USUAL = 0.11;

shared float sums[THREADS];

void main() {
    int thread = int(gl_LocalInvocationIndex);
    float own = 0.0;
    for (int i = thread; i < POINTS.x * POINTS.y; i += THREADS) {
        vec2 at = (vec2(i % POINTS.x, i / POINTS.x) + 0.5) / vec2(POINTS);
        own += sqrt(clamp(luminance(texelFetch(lights, ivec2(at * frameSize), 0).rgb) * exposure, 0.0, 8.0));
    }
    sums[thread] = own;
    memoryBarrierShared();
    barrier();
    if (thread > 0) {
        return;
    }
    float sum = 0.0;
    for (int i = 0; i < THREADS; i++) {
        sum += sums[i];
    }
    float mean = pow(sum / float(POINTS.x * POINTS.y), 2.0) + 1e-6;
    // The night stays dark.
    float most = mix(3.6, 1.9, smoothstep(40.0, 140.0, exposure));
    float wanted = clamp(pow(USUAL / mean, 0.58), 1.0, most) * min(pow(5.0 * USUAL / mean, 0.5), 1.0);
#ifdef IS_FIXED
    wanted = 1.0;
#endif
    adaptation = haste < 1.0 ? mix(adaptation, wanted, haste) : wanted;
}
