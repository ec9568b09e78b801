#include "models/atlas.glsl"
#include "models/levels.glsl"

// Reads a texture, which holds the square root of a colour, and drops the fragment where it is cut out.
vec3 cutOut(vec3 square, vec2 uv, float unitLevel) {
    vec4 found = readAtlas(square, uv, unitLevel);
    if (found.a < 0.5) {
        discard;
    }
    return found.rgb * found.rgb;
}
