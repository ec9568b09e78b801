// Light falls through holes.
#include "terrain/maps.glsl"

void main() {
    cutHoles(textureLod(reliefMaps, vec3(mapCoordinates.xy, layersAndFade.x), 0.0));
}
