// There are many blades over each pixel, so the vertices have done all the work.
in vec4 first;
in vec3 second;

layout(location = 0) out vec4 firstTarget;
layout(location = 1) out vec4 secondTarget;

void main() {
    firstTarget = first;
    secondTarget = vec4(second, 0.0);
}
