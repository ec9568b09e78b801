// The share of the sun's light that a see-through fragment takes away.
#include "materials/material.glsl"

out vec4 absorbed;

void main() {
    Material material = readMaterial();
    // A closed shape of one-sided glass has two faces in the light's way, and is seen through only one.
    if (material.isCutOut || (!gl_FrontFacing && !hasFlag(MATERIAL_TWO_SIDED))) {
        discard;
    }
    absorbed = vec4(1.0 - passingOf(material, vec3(0.1)), 0.0);
}
