// For each sample, what the biomes have laid so far: the four strongest materials, and the sum of all their colours.
layout(std430, binding = 4) buffer GroundSums {
    uvec4 groundSums[];
};

struct Mixture {
    vec4 materials; // The strongest first.
    vec4 weights;
    vec3 colour; // The square root of the albedo.
};

uvec4 packMixture(Mixture mixture) {
    ivec4 materials = ivec4(mixture.materials);
    ivec4 weights = ivec4(min(mixture.weights, 1.0) * 65535.0);
    ivec3 colour = ivec3(min(mixture.colour, 1.0) * 1023.0 + 0.5);
    return uvec4(
        materials.x | materials.y << 8 | materials.z << 16 | materials.w << 24,
        weights.x | weights.y << 16,
        weights.z | weights.w << 16,
        colour.r | colour.g << 10 | colour.b << 20);
}

Mixture unpackMixture(uvec4 words) {
    return Mixture(
        vec4(ivec4(words.x, words.x >> 8, words.x >> 16, words.x >> 24) & 255),
        vec4(ivec4(words.y, words.y >> 16, words.z, words.z >> 16) & 0xFFFF) / 65535.0,
        vec3(ivec3(words.w, words.w >> 10, words.w >> 20) & 1023) / 1023.0);
}

// The weakest drops out if there is no room. A weight of zero changes nothing.
void addMaterial(inout Mixture mixture, float material, float weight) {
    vec4 isSame = vec4(equal(mixture.materials, vec4(material)));
    float sum = weight + dot(isSame, mixture.weights);
    // Those between its new place and its old one move down.
    bvec4 beats = greaterThan(vec4(sum), mixture.weights);
    vec4 isPassed = vec4(0.0, isSame.x, isSame.x + isSame.y, isSame.x + isSame.y + isSame.z);
    bvec4 moves = bvec4(vec4(beats) * step(isPassed, vec4(0.5)) * float(weight > 0.0));
    bvec4 isPushed = bvec4(false, moves.x && moves.y, moves.y && moves.z, moves.z && moves.w);
    mixture.materials = mix(mix(mixture.materials, vec4(material), moves), mixture.materials.xxyz, isPushed);
    mixture.weights = mix(mix(mixture.weights, vec4(sum), moves), mixture.weights.xxyz, isPushed);
}
