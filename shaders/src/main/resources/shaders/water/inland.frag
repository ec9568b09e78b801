#include "water/water.glsl"

in vec4 positionAndDepth;
in vec4 stream;
in vec3 wayAndHalfWidth;

out vec4 light;

// Ripples are laid out by the time that the water takes to come, so they move with it and stretch where it is fast.
Ripples flowingRipples() {
    vec2 place = vec2(stream.y - seconds, stream.x);
    vec4 broad = texture(fluids, place / vec2(9.0, 11.0)) - 0.5;
    vec4 fine = texture(fluids, (place + vec2(0.25 * seconds, 1.5 * broad.b)) / vec2(2.7, 3.7)) - 0.5;
    vec2 slope = (0.25 + 0.4 * stream.w) * (broad.xy + 0.7 * fine.xy);
    vec2 way = wayAndHalfWidth.xy;
    return Ripples(mat2(way, vec2(-way.y, way.x)) * slope, 0.9 * fine.a + 0.55 * broad.a + 0.35 * broad.b - 0.03);
}

void main() {
    vec3 position = positionAndDepth.xyz;
    Ripples still = stillRipples(position.xz + eye.xz);
    Ripples flowing = flowingRipples();
    float sheltered = mix(1.0, 0.35, smoothstep(0.0, 3.0, position.y + eye.y - seaLevel));
    Ripples ripples = Ripples(mix(still.slope * sheltered, flowing.slope, stream.z), mix(still.froth, flowing.froth, stream.z));
    float inside = clamp(2.0 - 2.0 * abs(stream.x) / wayAndHalfWidth.z, 0.0, 1.0);
    light = vec4(shadeWater(position, ripples, stream.w, positionAndDepth.w * inside), 1.0);
    if (inside == 0.0 && positionAndDepth.w > 0.2) {
        discard;
    }
}
