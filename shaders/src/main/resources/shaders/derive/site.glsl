// A place at which rules are evaluated. A shader that only visits samples defines ON_LATTICE, and reads less.
#include "derive/work.glsl"

struct Site {
    ivec2 ticks;
    int index; // Of the sample at its north-west, within a plane.
    vec2 fraction;
};

Site siteAtSample(ivec2 latticeSample) {
    return Site(latticeSample * sampleTicks, indexOf(0, latticeSample), vec2(0.0));
}

Site siteAt(ivec2 ticks) {
    ivec2 inWindow = clamp(ticks - window.xy * sampleTicks, ivec2(0), (window.zw - 1) * sampleTicks - 1);
    ivec2 before = inWindow / sampleTicks;
    return Site(ticks, before.y * window.z + before.x, vec2(inWindow - before * sampleTicks) / float(sampleTicks));
}

vec2 siteMetres(Site site) {
    return vec2(site.ticks) * TICK_METRES;
}

float readPlane(int plane, Site site) {
    int at = plane * window.z * window.w + site.index;
#ifdef ON_LATTICE
    return planes[at];
#else
    vec2 west = vec2(planes[at], planes[at + window.z]);
    vec2 across = west + (vec2(planes[at + 1], planes[at + window.z + 1]) - west) * site.fraction.x;
    return across.x + (across.y - across.x) * site.fraction.y;
#endif
}

vec2 riseAt(Site site) {
    return vec2(readPlane(PLANE_RISE_EAST, site), readPlane(PLANE_RISE_SOUTH, site));
}
