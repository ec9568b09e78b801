// Two texels for each model; see MeshPool.java.
layout(binding = 16) uniform usamplerBuffer modelTable;

// Its radius about the y axis, the height of its middle, its half height, and its sphere's radius.
vec4 extentOf(uint model) {
    return uintBitsToFloat(texelFetch(modelTable, 2 * int(model)));
}

// 1 if it has leaves, the texture of its impostor's colour, 1 if it can be a roof, and 1 if any of it is see-through.
vec4 traitsOf(uint model) {
    return uintBitsToFloat(texelFetch(modelTable, 2 * int(model) + 1));
}
