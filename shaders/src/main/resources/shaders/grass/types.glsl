// For each material, its grass; see GrassType.java. One that has none is all zeros.
layout(binding = 3) uniform usamplerBuffer grassTypes;

const int COLOUR_AND_HEIGHT = 0;
const int VARIATION_WIDTH_NUMBER_CLUMP = 1;
const int LEAN_CURVE_GIVE_CLUMPING = 2;
const int TIP_COLOUR_AND_HEAD_SHARE = 3;
const int HEAD_COLOUR_AND_SHAPE = 4;
const int HEAD_SIZE = 5;

vec4 grassType(uint material, int part) {
    return uintBitsToFloat(texelFetch(grassTypes, 6 * int(material) + part));
}

// The grass among a sample's three strongest materials. Sward.java measures it the same way.
struct Sward {
    float cover; // The share of the ground that has blades.
    vec3 colour; // Their mean.
    uint material; // One of them, picked by weight.
};

Sward swardOf(uvec4 words, float pick) {
    vec3 weights;
    vec3 colour = vec3(0.0);
    for (int i = 0; i < 3; i++) {
        vec4 own = grassType((words.z >> (8 * i)) & 255u, COLOUR_AND_HEIGHT);
        weights[i] = own.w > 0.0 ? float(int(words.w >> (8 * i)) & 255) / 255.0 : 0.0;
        colour += weights[i] * own.rgb;
    }
    float total = weights.x + weights.y + weights.z;
    // In the order of their indices, so that neighbours agree even where their order by weight differs.
    uvec3 ids = uvec3(words.z, words.z >> 8, words.z >> 16) & 255u;
    vec3 below = vec3(
        dot(weights, vec3(lessThan(ids, ids.xxx))), dot(weights, vec3(lessThan(ids, ids.yyy))), dot(weights, vec3(lessThan(ids, ids.zzz))));
    vec3 into = pick * total - below;
    uint material = into.y >= 0.0 && into.y < weights.y ? ids.y : (into.z >= 0.0 && into.z < weights.z ? ids.z : ids.x);
    return Sward(clamp((total - 0.3) / 0.4, 0.0, 1.0), colour / max(total, 1e-6), material);
}
