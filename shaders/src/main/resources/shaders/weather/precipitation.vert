// Rain and snow. Each drop's place follows from its number and the clock, in a box that wraps round the eye.
#include "common/hash.glsl"
#include "common/instance.glsl"
#include "common/ramps.glsl"
#include "lighting/shadow.glsl"
#include "sky/daylight.glsl"

uniform mat4 clipFromEye;
uniform int snows;

out vec2 inDisc;
flat out vec4 light;

void main() {
    uint bits = mixBits(uint(gl_VertexID / 3) + 1u);
    vec4 dice = unpackBytes(mixBits(bits + 1u));
    // Three boxes of different size give near drops and far ones alike.
    float box = 6.25 * float(1 << gl_VertexID / 3 % 3);
    vec2 drift = windWay * windSpeed * (snows == 1 ? 0.35 : 0.45) * (0.8 + 0.4 * dice.y);
    vec3 velocity = vec3(drift.x, -(snows == 1 ? 1.1 : 8.0) * (0.8 + 0.4 * dice.x), drift.y);
    vec3 wander = float(snows) * 0.25 * sin(seconds * (0.8 + dice.zyx) + 6.2832 * dice.wzy);
    vec2 eyeWrapped = vec2(eyeSample & 255) * cellMetres + eyeInCell;
    vec3 start = vec3(unitPair(bits), unitFloat(mixBits(bits + 2u)));
    vec3 inBox = fract(start + (velocity * seconds + wander - vec3(eyeWrapped.x, eye.y, eyeWrapped.y)) / box) - 0.5;
    vec3 position = inBox * box;
    float away = length(position);

    float radius = snows == 1 ? 0.004 + 0.007 * dice.w + 0.0004 * box : 0.0012 + 0.00012 * box;
    float drawn = max(radius, 1.1 * away * 2.0 * length(viewDown) / frameSize.y);
    float cover = smoothFall(0.38, 0.5, length(inBox)) * smoothstep(0.3, 0.8, away) * openAbove(position) * radius / drawn;
    light = vec4(skyLight + directLight * meanPassing * 0.2, 1.0) * cover * (snows == 1 ? vec4(1.25, 1.25, 1.25, 0.95) : vec4(0.4, 0.4, 0.4, 0.28));

    // It is drawn out along the way that it falls while the shutter is open.
    vec3 across = normalize(cross(velocity, position));
    vec3 along = normalize(cross(position, across)) * drawn + velocity * (snows == 1 ? 0.004 : 0.014);
    inDisc = vec2[](vec2(0.0, -2.0), vec2(1.74, 1.0), vec2(-1.74, 1.0))[gl_VertexID % 3];
    gl_Position = clipFromEye * vec4(position + (across * drawn * inDisc.x + along * inDisc.y) * float(cover > 0.0), 1.0);
}
