// Every model's textures lie in one atlas, each as large as it has been streamed in; see TextureAtlas.java.
layout(binding = 0) uniform sampler2D atlas;

// Smaller levels would blur an impostor's views into each other.
const float SMALLEST_TEXELS = 16.0;

// `square` is a texture's corner and side in texels. The level is that of a texture of one texel.
vec4 readAtlas(vec3 square, vec2 uv, float unitLevel) {
    float side = log2(square.z);
    float level = clamp(unitLevel + side, 0.0, side - log2(SMALLEST_TEXELS));
    float inset = 0.5 * exp2(ceil(level));
    return textureLod(atlas, (square.xy + clamp(uv * square.z, inset, square.z - inset)) / vec2(textureSize(atlas, 0)), level);
}
