// Gives a strand its width. One that is thinner than a pixel would break up and crawl, so none is.
#include "common/frame.glsl"

layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

const float ROOT_METRES = 0.0022;

uniform mat4 clipFromEye;

in vec4 placeAndShare[];
in vec3 skinNormal[];
in vec3 strandColour[];

out vec3 normal;
out vec3 colour;

void main() {
    vec3 aside = cross(placeAndShare[1].xyz - placeAndShare[0].xyz, placeAndShare[0].xyz);
    aside /= length(aside) + 1e-12;
    for (int i = 0; i < 4; i++) {
        vec4 own = placeAndShare[i / 2];
        float pixelMetres = 2.0 * length(viewDown) * dot(own.xyz, viewForward) / frameSize.y;
        float width = max(ROOT_METRES * (1.0 - own.w), pixelMetres);
        gl_Position = clipFromEye * vec4(own.xyz + aside * width * (float(i % 2) - 0.5), 1.0);
        normal = skinNormal[i / 2];
        colour = strandColour[i / 2];
        EmitVertex();
    }
}
