#include "common/gbuffer.glsl"
#include "materials/unlit.glsl"

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;
layout(location = 2) out vec4 third;

void main() {
    Material material = withUnlit(readMaterial());
    if (material.isCutOut || opacityOf(material) < OPAQUE) {
        discard;
    }
    crossFade(transmissionFlagsAndFade.z, dither(gl_FragCoord.xy));
    bool isLeaf = hasFlag(MATERIAL_LEAF) && material.emission == vec3(0.0);
    float sky = normalAndSky.w * (isLeaf ? material.occlusion : 1.0);
    packSurface(Surface(material.colour, sky, material.normal, material.roughness * ROUGHEST, isLeaf ? SURFACE_LEAF : SURFACE_MATERIAL), first, second);
    third = packExtra(Extra(material.emission, material.metalness, material.occlusion));
}
