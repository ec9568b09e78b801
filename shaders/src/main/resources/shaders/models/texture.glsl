layout(binding = 0) uniform sampler2DArray modelTextures;

// Reads a texture, which holds the square root of a colour, and drops the fragment where it is cut out.
vec3 cutOut(sampler2DArray textures, vec3 texel, float mipBias) {
    vec4 found = texture(textures, texel, mipBias);
    if (found.a < 0.5) {
        discard;
    }
    return found.rgb * found.rgb;
}
