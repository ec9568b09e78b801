#include "models/atlas.glsl"

float unitLevelOf(vec2 uv) {
    vec2 across = dFdx(uv);
    vec2 down = dFdy(uv);
    return 0.5 * log2(max(dot(across, across), dot(down, down)) + 1e-20);
}

// Reads a texture, which holds the square root of a colour, and drops the fragment where it is cut out.
vec3 cutOut(vec3 square, vec2 uv, float unitLevel) {
    vec4 found = readAtlas(square, uv, unitLevel);
    if (found.a < 0.5) {
        discard;
    }
    return found.rgb * found.rgb;
}

// Of two levels of detail that overlap, the first takes the pixels whose noise is under `fade`, and the second, for which
// that is over 1, takes the rest.
void crossFade(float fade, float noise) {
    if (fade > 1.004 ? noise < fade - 128.0 / 127.0 : noise >= fade) {
        discard;
    }
}
