// A disc with a dark rim. It shows through everything, since it can be dragged through everything.
uniform float lineWidth;
uniform vec3 lineColour;

noperspective in vec2 pixelsAway;

out vec4 colour;

void main() {
    float outside = length(pixelsAway) - 0.5 * lineWidth;
    colour = vec4(lineColour * clamp(0.5 - outside, 0.0, 1.0), 0.9 * clamp(2.0 - outside, 0.0, 1.0));
}
