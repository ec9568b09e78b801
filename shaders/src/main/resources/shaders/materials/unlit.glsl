#include "materials/material.glsl"
#include "sky/daylight.glsl"

// An unlit material shows its colour whatever the light is, and so mirrors none: it is a black metal that glows.
Material withUnlit(Material material) {
    if (hasFlag(MATERIAL_UNLIT)) {
        material.emission = material.colour / exposure;
        material.colour = vec3(0.0);
        material.metalness = 1.0;
        material.roughness = 1.0;
    }
    return material;
}
