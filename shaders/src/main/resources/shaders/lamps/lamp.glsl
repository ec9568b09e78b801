// The lamps in view, nearest first, and the lists that say which of them reach each tile of the picture.
#include "common/frame.glsl"

layout(binding = 6) uniform usamplerBuffer lampWords;

// Also in LampPass.java. A list starts with its length.
const int LIST_WORDS = 256;

uniform ivec3 tileSideAndCounts;

struct Lamp {
    vec3 position;
    float reach;
    vec3 intensity;
    float shadowSlot; // -1 for none, and -2 if it has no bulb either.
};

Lamp lampAt(int index) {
    vec4 place = uintBitsToFloat(texelFetch(lampWords, 2 * index));
    vec4 light = uintBitsToFloat(texelFetch(lampWords, 2 * index + 1));
    return Lamp(place.xyz, place.w, light.rgb, light.a);
}

// The inverse square, brought to nothing at the lamp's reach.
float lampArriving(Lamp lamp, float squaredMetres) {
    float fading = max(1.0 - squaredMetres * squaredMetres / pow(lamp.reach, 4.0), 0.0);
    return fading * fading / (squaredMetres + 0.05);
}

int listOf(ivec2 tile) {
    return (tile.y * tileSideAndCounts.y + tile.x) * LIST_WORDS;
}
