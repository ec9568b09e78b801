// The shadows that are too small for any map, such as a blade's: a short walk through the depth buffer towards the light.
#include "common/ramps.glsl"
#include "lighting/pixel.glsl"

uniform int steps;

out vec4 reaching;

void main() {
    vec3 position = ownPosition();
    float ahead = dot(position, viewForward);
    float reach = 0.3 + 0.025 * ahead;
    float noise = dither(gl_FragCoord.xy);
    float hidden = 0.0;
    for (int i = 0; i < steps; i++) {
        vec3 at = position + lightDirection * reach * (float(i) + noise + 0.3) / float(steps);
        vec2 inPicture = pictureOf(at);
        float before = dot(at, viewForward) - nearPlane / max(texelFetch(depths, ivec2(clamp(inPicture, 0.0, 0.9999) * frameSize), 0).r, 1e-7);
        // What is far in front of the ray is taken to be thin. The margin grows with the depth that one pixel of ground spans.
        float margin = 0.02 + ahead * (2.0 + 0.5 * ahead) / frameSize.y;
        hidden += float(before > margin && before < margin + 0.6 * reach && inPicture == clamp(inPicture, 0.0, 1.0));
    }
    reaching = vec4(1.0 - 0.75 * min(hidden * 4.0 / float(steps), 1.0) * smoothFall(35.0, 70.0, ahead));
}
