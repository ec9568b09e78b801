// Lights a see-through fragment, and adds it to the sums that composite.frag resolves (weighted, blended order-independent transparency).
#include "lamps/lamp.glsl"
#include "lighting/pbr_ambient.glsl"
#include "lighting/shadow.glsl"
#include "materials/unlit.glsl"
#include "sky/cover.glsl"

uniform int lampCount;

layout(location = 0) out vec4 colourSum; // Premultiplied light, and the share that it covers, both weighted.
layout(location = 1) out vec4 densitySum; // The logarithms of what passes, negated: of each colour, and of that share.

void main() {
    Material material = withUnlit(readMaterial());
    if (material.isCutOut || opacityOf(material) >= OPAQUE || (!gl_FrontFacing && !hasFlag(MATERIAL_TWO_SIDED))) {
        discard;
    }
    crossFade(transmissionFlagsAndFade.z, dither(gl_FragCoord.xy));
    vec3 position = viewRay(gl_FragCoord.xy / frameSize) * nearPlane / gl_FragCoord.z;
    float distanceMetres = length(position);
    vec3 way = position / distanceMetres;
    Pbr pbr = pbrOf(material.colour, material.normal, material.roughness, material.metalness);
    pbr.diffuse *= 1.0 - material.transmission;

    float reaching = lightReaching(position, pbr.normal, 0.03, gl_FragCoord.xy) * cloudPassing(position);
    vec3 light = directLight * reaching * pbrDirect(pbr, -way, lightDirection, 1.0 - overcast());
    light += pbrAmbient(pbr, position, way, normalAndSky.w, 1.0) * material.occlusion + material.emission;
    for (int index = 0; index < lampCount; index++) {
        Lamp lamp = lampAt(index);
        vec3 to = lamp.position - position;
        light += lamp.intensity * lampArriving(lamp, dot(to, to)) * pbrDirect(pbr, -way, normalize(to), 1.0);
    }

    vec3 passing = clamp(passingOf(material, pbrMirrored(pbr, -way)), 0.002, 1.0);
    float covered = max(1.0 - dot(passing, vec3(1.0 / 3.0)), 0.002);
    vec3 seen = mix(horizonColour(way) * (1.0 - passing), light * material.alpha, hazePassing(way, distanceMetres));
    // Nearer layers count for more. The exposure keeps the sums within what a half float holds.
    float weight = clamp(30.0 / (distanceMetres * distanceMetres), 0.05, 30.0);
    colourSum = vec4(min(seen * exposure, 200.0), covered) * weight;
    densitySum = -log(vec4(passing, 1.0 - covered));
}
