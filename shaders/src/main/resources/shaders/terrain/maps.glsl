// A tile's maps at a fragment of the ground, faded into its parent's so that no seam shows.
#include "common/frame.glsl"

layout(binding = 1) uniform sampler2DArray reliefMaps;
layout(binding = 2) uniform sampler2DArray colourMaps;

in vec4 positionAndOutside;
in vec4 mapCoordinates;
flat in vec4 layersAndFade;

// A colour's alpha: 0 for a plain colour, this for a lumpy one that stands in for crowns, and 1 where the materials show.
const float CANOPY_ALPHA = 16.0 / 255.0;
const float SKIRT_BLEND = 0.012;

void readMaps(out vec4 relief, out vec4 colour) {
    relief = textureLod(reliefMaps, vec3(mapCoordinates.xy, layersAndFade.x), 0.0);
    colour = textureLod(colourMaps, vec3(mapCoordinates.xy, layersAndFade.x), 0.0);
    float fade = (detailDistance(positionAndOutside.xz) - layersAndFade.z) / (layersAndFade.w - layersAndFade.z);
    if (fade > 0.0) {
        relief = mix(relief, textureLod(reliefMaps, vec3(mapCoordinates.zw, layersAndFade.y), 0.0), min(fade, 1.0));
        colour = mix(colour, textureLod(colourMaps, vec3(mapCoordinates.zw, layersAndFade.y), 0.0), min(fade, 1.0));
    }
    // Outside the world the edge's maps give way to plain heath, with a beach.
    float plain = smoothstep(0.0, SKIRT_BLEND, positionAndOutside.w);
    float beach = 1.0 - smoothstep(0.5, 3.0, positionAndOutside.y + eye.y - seaLevel);
    relief = mix(relief, vec4(127.0 / 255.0, 127.0 / 255.0, 1.0, 0.0), plain);
    colour = mix(colour, mix(vec4(0.27, 0.3, 0.18, 0.5 * CANOPY_ALPHA), vec4(0.6, 0.55, 0.44, 0.0), beach), plain);
}

vec3 normalOf(vec4 relief) {
    vec2 across = relief.xy * (255.0 / 127.0) - 1.0;
    return vec3(across.x, sqrt(max(0.0, 1.0 - dot(across, across))), across.y);
}

// Must come after everything that takes derivatives.
void cutHoles(vec4 relief) {
    if (relief.b < 0.125) {
        discard;
    }
}
