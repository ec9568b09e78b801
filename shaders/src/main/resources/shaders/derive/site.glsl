// A place at which rules are evaluated. A shader that only visits samples defines ON_LATTICE, and reads less.
#include "derive/stage.glsl"

struct Site {
    ivec2 ticks;
    int index; // Of the sample at its north-west, within a plane.
    vec2 fraction;
    vec4 landform;
};

Site siteAtSample(ivec2 latticeSample) {
    int index = indexOf(latticeSample);
    return Site(latticeSample * sampleTicks, index, vec2(0.0), fetchVec4(landformTexels, index));
}

Site siteAt(ivec2 ticks) {
    ivec2 inWindow = clamp(ticks - window.xy * sampleTicks, ivec2(0), (window.zw - 1) * sampleTicks - 1);
    ivec2 before = ivec2(uvec2(inWindow) / uint(sampleTicks));
    vec2 fraction = vec2(inWindow - before * sampleTicks) / float(sampleTicks);
    int index = before.y * window.z + before.x;
    vec4 northWest = fetchVec4(landformTexels, index);
    vec4 southWest = fetchVec4(landformTexels, index + window.z);
    vec4 north = northWest + (fetchVec4(landformTexels, index + 1) - northWest) * fraction.x;
    vec4 south = southWest + (fetchVec4(landformTexels, index + window.z + 1) - southWest) * fraction.x;
    return Site(ticks, index, fraction, north + (south - north) * fraction.y);
}

vec2 siteMetres(Site site) {
    return vec2(site.ticks) * TICK_METRES;
}

float readPlane(int plane, Site site) {
    int at = plane * planeSize + site.index;
#ifdef ON_LATTICE
    return fetchFloat(planeTexels, at);
#else
    vec2 west = vec2(fetchFloat(planeTexels, at), fetchFloat(planeTexels, at + window.z));
    vec2 across = west + (vec2(fetchFloat(planeTexels, at + 1), fetchFloat(planeTexels, at + window.z + 1)) - west) * site.fraction.x;
    return across.x + (across.y - across.x) * site.fraction.y;
#endif
}

// A quarter of the cost, for what is painted with a soft brush anyway.
float readNearest(int plane, Site site) {
    return fetchFloat(planeTexels, plane * planeSize + site.index + int(site.fraction.x > 0.5) + int(site.fraction.y > 0.5) * window.z);
}
