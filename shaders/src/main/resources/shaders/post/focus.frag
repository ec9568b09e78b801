// Depth of field: each pixel gathers those whose circles of confusion reach it.
#include "lighting/pixel.glsl"

layout(binding = 7) uniform sampler2D sharp;

uniform vec3 lens; // The distance in focus, the blur's radius at infinity, and its largest; the last two in pixels.
uniform int taps;

out vec4 light;

// Negative in front of the focus.
float blurAt(ivec2 pixel) {
    return clamp(lens.y * (1.0 - lens.x * texelFetch(depths, pixel, 0).r / nearPlane), -lens.z, lens.z);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float own = blurAt(pixel);
    vec3 sum = texelFetch(sharp, pixel, 0).rgb;
    float noise = dither(gl_FragCoord.xy);
    // Half of the taps look for blurred things in front, and half stay within this pixel's own circle.
    for (int tap = 0; tap < taps; tap++) {
        float radius = ((tap & 1) == 0 ? lens.z : abs(own)) * sqrt((float(tap) + noise) / float(taps));
        float angle = 2.4 * float(tap) + 25.1327 * noise;
        ivec2 at = clamp(ivec2(gl_FragCoord.xy + radius * vec2(cos(angle), sin(angle))), ivec2(0), ivec2(frameSize) - 1);
        float other = blurAt(at);
        // What lies behind does not spill over a sharper thing.
        float reach = other > own ? min(abs(other), 1.5 * abs(own)) : abs(other);
        sum += mix(sum / float(tap + 1), texelFetch(sharp, at, 0).rgb, smoothstep(radius - 0.5, radius + 0.5, reach));
    }
    light = vec4(sum / float(taps + 1), 1.0);
}
