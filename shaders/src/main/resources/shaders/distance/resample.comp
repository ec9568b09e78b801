// Turns the flood's ways into signed metres on the tile's own lattice.
#include "derive/stage.glsl"
#include "distance/flood.glsl"

uniform int plane;
uniform int levelsCoarser;
uniform vec2 cellAndFarthest;

float signedMetres(ivec2 at) {
    float metres = min(length(readWay(at)) * cellAndFarthest.x, cellAndFarthest.y);
    return outwardness(at) > 0.0 ? metres : -metres;
}

void main() {
    if (!isInArea(ownSample())) {
        return;
    }
    ivec2 before = ownSample() >> levelsCoarser;
    vec2 fraction = vec2(ownSample() - (before << levelsCoarser)) / float(1 << levelsCoarser);
    ivec2 at = before - lattice.xy;
    vec2 west = vec2(signedMetres(at), signedMetres(at + ivec2(0, 1)));
    vec2 east = vec2(signedMetres(at + ivec2(1, 0)), signedMetres(at + ivec2(1, 1)));
    vec2 across = west + (east - west) * fraction.x;
    planes[plane * planeSize + indexOf(ownSample())] = across.x + (across.y - across.x) * fraction.y;
}
