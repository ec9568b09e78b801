// A square around each point, of one size on the screen.
uniform vec4 points[128];
uniform mat4 clipFromEye;
uniform vec2 pictureSize;
uniform float lineWidth;

noperspective out vec2 pixelsAway;

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(-1, 1), vec2(-1, 1), vec2(1, -1), vec2(1, 1));

void main() {
    vec4 own = clipFromEye * vec4(points[gl_VertexID / 6].xyz, 1.0);
    pixelsAway = CORNERS[gl_VertexID % 6] * (0.5 * lineWidth + 2.0);
    gl_Position = own + vec4(pixelsAway * 2.0 / pictureSize * own.w, 0.0, 0.0);
}
