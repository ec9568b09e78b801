// One step back up that chain, blended over the larger picture.
layout(binding = 0) uniform sampler2D source;

uniform vec2 texel; // Of the target.

in vec2 uv;

out vec4 colour;

const float SHARE = 0.62;

void main() {
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 4; i++) {
        sum += textureLod(source, uv + (vec2(i & 1, i >> 1) - 0.5) * texel * 2.0, 0.0).rgb;
    }
    colour = vec4(0.25 * sum, 1.0) * SHARE;
}
