// Buffers that are read as textures; see Use.fetched. A software driver does that three times as fast as a storage read.
float fetchFloat(usamplerBuffer words, int index) {
    return uintBitsToFloat(texelFetch(words, index).x);
}

vec2 fetchVec2(usamplerBuffer pairs, int index) {
    return uintBitsToFloat(texelFetch(pairs, index).xy);
}

vec4 fetchVec4(usamplerBuffer quads, int index) {
    return uintBitsToFloat(texelFetch(quads, index));
}
