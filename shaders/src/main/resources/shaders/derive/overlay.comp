// Lays materials over what the biomes chose: the beds of rivers and lakes, and then paint.
#define ON_LATTICE
#include "common/ramps.glsl"
#include "derive/ground_sums.glsl"
#include "derive/site.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

struct Overlay {
    vec3 colour;
    float material;
    int plane;
};

// The first is the bed.
layout(std140, binding = 6) uniform Overlays {
    Overlay overlays[256];
};

uniform int overlayCount;

void main() {
    if (!isInArea(ownSample())) {
        return;
    }
    Site site = siteAtSample(ownSample());
    float painted = 0.0;
    for (int i = 1; i < overlayCount; i++) {
        painted += readPlane(overlays[i].plane, site);
    }
    float unpainted = max(1.0 - painted, 0.0);
    float bed = smoothFall(0.0, 2.6, WAY_REACH - readPlane(overlays[0].plane, site));
    if (painted == 0.0 && bed == 0.0) {
        return;
    }
    Mixture mixture = unpackMixture(groundSums[site.index]);
    mixture.weights *= unpainted * (1.0 - bed);
    mixture.colour *= unpainted * (1.0 - bed);
    for (int i = 0; i < overlayCount; i++) {
        float weight = i == 0 ? unpainted * bed : readPlane(overlays[i].plane, site);
        addMaterial(mixture, overlays[i].material, weight);
        mixture.colour += overlays[i].colour * weight;
    }
    groundSums[site.index] = packMixture(mixture);
}
