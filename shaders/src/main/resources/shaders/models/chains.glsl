// Two texels for each model with full materials; see LodPool.java.
layout(binding = 17) uniform usamplerBuffer chainTable;

const int NO_MESH = 0xFFFF;

// From how many radii its second level of detail and the later ones take over.
vec4 chainStarts(uint model) {
    return uintBitsToFloat(texelFetch(chainTable, 2 * int(model)));
}

// The resident mesh that stands for a level.
int chainMesh(uint model, int level) {
    uvec4 words = texelFetch(chainTable, 2 * int(model) + 1);
    uint pair = level < 2 ? words.x : (level < 4 ? words.y : words.z);
    return int(pair >> (16 * (level & 1))) & 0xFFFF;
}

int firstMaterialOf(uint model) {
    return int(texelFetch(chainTable, 2 * int(model) + 1).w);
}
