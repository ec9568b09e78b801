in vec2 inLeaf;
flat in vec4 first;
flat in vec4 second;

layout(location = 0) out vec4 firstTarget;
layout(location = 1) out vec4 secondTarget;

void main() {
    if (abs(inLeaf.x) > (1.0 - inLeaf.y * inLeaf.y) * (0.85 - 0.3 * inLeaf.y)) {
        discard;
    }
    firstTarget = first;
    secondTarget = second;
}
