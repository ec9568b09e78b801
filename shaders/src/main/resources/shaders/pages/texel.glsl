// A texel of the virtual texture, in two RGBA8 images:
//   the square root of the albedo, and the roughness;
//   the slope along the two ground axes below, the height, and the share of the sky that crevices leave.
struct Texel {
    vec4 colourAndRoughness;
    vec2 slope;
    float height;
    float open;
};

const float STEEPEST = 1.5;

// Pages lie flat, so on a cliff a texel is long. Up to this many times, finer pages make up for that.
const float MOST_STRETCH = 6.0;

vec4 packRelief(Texel texel) {
    return vec4(texel.slope * (0.5 / STEEPEST) + 0.5, texel.height, texel.open);
}

Texel unpackTexel(vec4 first, vec4 second) {
    return Texel(first, (second.xy - 0.5) * (2.0 * STEEPEST), second.z, second.w);
}

Texel mixTexels(Texel a, Texel b, float share) {
    return Texel(
        mix(a.colourAndRoughness, b.colourAndRoughness, share),
        mix(a.slope, b.slope, share),
        mix(a.height, b.height, share),
        mix(a.open, b.open, share));
}

// East and south, tilted to lie on ground with this normal.
mat2x3 groundAxes(vec3 normal) {
    vec2 lean = normal.xz / (1.0 + normal.y);
    vec3 bent = vec3(normal.x, normal.y + 1.0, normal.z);
    return mat2x3(vec3(1.0, 0.0, 0.0) - lean.x * bent, vec3(0.0, 0.0, 1.0) - lean.y * bent);
}
