in vec2 inDisc;
flat in vec4 light;

out vec4 colour;

void main() {
    float inside = max(1.0 - dot(inDisc, inDisc), 0.0);
    colour = light * inside * inside;
}
