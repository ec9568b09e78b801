// For each texture, its corner and side in the atlas.
layout(binding = 1) uniform usamplerBuffer squares;

vec3 squareOf(int texture) {
    return vec3(texelFetch(squares, texture).xyz);
}
