// A closed line of even width on the screen.

const int POINTS = 128;

uniform vec4 points[POINTS];
uniform mat4 clipFromEye;
uniform vec2 pictureSize;
uniform float lineWidth;

noperspective out float pixelsAside;
out float metresAhead;

vec4 project(int index) {
    return clipFromEye * vec4(points[(index + POINTS) % POINTS].xyz, 1.0);
}

void main() {
    int index = gl_VertexID >> 1;
    vec4 own = project(index);
    vec4 change = project(index + 1) - project(index - 1);
    vec2 along = normalize((change.xy * own.w - own.xy * change.w) * pictureSize + 1e-9);
    // Room for a dark outline, which keeps the line readable on snow and sand.
    pixelsAside = (0.5 * lineWidth + 2.0) * float(2 * (gl_VertexID & 1) - 1);
    metresAhead = own.w;
    gl_Position = own + vec4(vec2(-along.y, along.x) * pixelsAside * 2.0 / pictureSize * own.w, 0.0, 0.0);
}
