#include "common/frame.glsl"

layout(binding = 0) uniform sampler2D depths;

uniform vec2 pictureSize;
uniform float lineWidth;
uniform vec3 lineColour;

noperspective in float pixelsAside;
in float metresAhead;

out vec4 colour;

void main() {
    float sceneAhead = nearPlane / max(texture(depths, gl_FragCoord.xy / pictureSize).r, 1e-9);
    float strength = sceneAhead < 0.97 * metresAhead - 0.5 ? 0.55 : 1.0;
    float outside = abs(pixelsAside) - 0.5 * lineWidth;
    float line = clamp(0.5 - outside, 0.0, 1.0);
    float outline = 0.35 * clamp(2.0 - outside, 0.0, 1.0);
    colour = vec4(lineColour * line, max(line, outline)) * strength;
}
