#include "cloth/piece.glsl"
#include "common/gbuffer.glsl"

in vec3 normal;
in vec2 metres;
flat in vec3 sizeAndKind;
flat in vec3 colour;
flat in vec3 trim;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

// 1 where a distance is under 0, with an edge as soft as a pixel.
float within(float distanceMetres) {
    return clamp(0.5 - distanceMetres / (fwidth(distanceMetres) + 1e-6), 0.0, 1.0);
}

void main() {
    vec2 size = sizeAndKind.xy;
    int kind = int(sizeAndKind.z);
    float least = min(size.x, size.y);
    float border = within(min(0.5 * size.x - abs(metres.x), size.y - metres.y) - 0.05 * least);
    vec2 fromMiddle = abs(metres - vec2(0.0, kind == BANNER ? min(0.5 * size.y, 0.7 * size.x) : 0.5 * size.y)) / least;
    float emblem = max(within(abs(length(fromMiddle) - 0.26) - 0.03), within(fromMiddle.x + fromMiddle.y - 0.15));
    float stripes = within(abs(fract(metres.x / size.x * max(round(size.x / 0.7), 2.0)) - 0.5) - 0.25);
    vec3 root = mix(colour, trim, kind == AWNING ? stripes : kind == CLOAK ? border : max(border, emblem));
    // Thin cloth lets light through, as a leaf does.
    packSurface(Surface(root * root, 1.0, normalize(gl_FrontFacing ? normal : -normal), ROUGHEST, kind == CLOAK ? SURFACE_SOLID : SURFACE_LEAF), first, second);
}
