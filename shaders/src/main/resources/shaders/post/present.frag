layout(binding = 0) uniform sampler2D mean;

in vec2 uv;

out vec4 colour;

void main() {
    colour = vec4(texture(mean, uv).rgb, 1.0);
}
