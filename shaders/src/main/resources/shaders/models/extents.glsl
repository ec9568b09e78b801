// For each model: its radius about the y axis, the height of its middle, its half height, and its sphere's radius.
layout(std140, binding = 3) uniform Extents {
    vec4 extents[512];
    vec4 modelTraits[512]; // 1 if it has leaves, the texture of its impostor's colour, and 1 if it can be a roof.
};
