// Adds a simulation's result from its coarser lattice.
#include "brushes/dab.glsl"
#include "brushes/image.glsl"

uniform ivec3 cornerAndLevel;
uniform vec2 factorAndMost;

void main() {
    if (isUnderDab()) {
        ivec2 before = ownSample() >> cornerAndLevel.z;
        vec2 fraction = vec2(ownSample() - (before << cornerAndLevel.z)) / float(1 << cornerAndLevel.z);
        int at = indexOf(0, ownSample());
        planes[at] = min(planes[at] + factorAndMost.x * sampleImage(before - cornerAndLevel.xy, fraction), factorAndMost.y);
    }
}
