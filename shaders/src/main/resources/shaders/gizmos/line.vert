// A line of even width on the screen.
uniform vec4 points[128];
uniform int pointCount;
uniform mat4 clipFromEye;
uniform vec2 pictureSize;
uniform float lineWidth;

noperspective out float pixelsAside;
out float metresAhead;

vec4 project(int index) {
    return clipFromEye * vec4(points[clamp(index, 0, pointCount - 1)].xyz, 1.0);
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
