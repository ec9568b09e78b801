// The mip level of a texture of one texel.
float unitLevelOf(vec2 uv) {
    vec2 across = dFdx(uv);
    vec2 down = dFdy(uv);
    return 0.5 * log2(max(dot(across, across), dot(down, down)) + 1e-20);
}

// Of two levels of detail that overlap, the first takes the pixels whose noise is under `fade`, and the second, for which
// that is over 1, takes the rest.
void crossFade(float fade, float noise) {
    if (fade > 1.004 ? noise < fade - 128.0 / 127.0 : noise >= fade) {
        discard;
    }
}
