#include "materials/material.glsl"

void main() {
    Material material = readMaterial();
    if (material.isCutOut || opacityOf(material) < OPAQUE) {
        discard;
    }
}
