// Packs a tile's maps; see Tile.java. Crowns shade the ground near the eye, and stand in for the trees far from it.
#define ON_LATTICE
#include "common/instance.glsl"
#include "derive/site.glsl"
#include "growth/cells.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 2) readonly buffer Plants {
    uint plantWords[];
};

// Heights, then relief, then colour.
layout(std430, binding = 3) writeonly buffer Maps {
    uint maps[];
};

uniform int treeTiers;
uniform int showsHeat; // Whether a rule is shown in place of the ground's colour.

// By level: how far the ground takes the colour of the crowns over it.
const float CROWN_COLOUR[5] = float[](0.0, 0.0, 0.3, 0.8, 1.0);

// From dark violet through red to pale yellow, so that it reads by brightness alone.
vec3 heatColour(float value) {
    vec3 low = mix(vec3(0.08, 0.07, 0.25), vec3(0.75, 0.22, 0.3), clamp(value * 2.0, 0.0, 1.0));
    return mix(low, vec3(0.95, 0.88, 0.4), clamp(value * 2.0 - 1.0, 0.0, 1.0));
}

void main() {
    if (!isInArea()) {
        return;
    }
    Site site = siteAtSample(ownSample());
    uint first = uint(readPlane(PLANE_GROUND_COLOUR, site));
    uint second = uint(readPlane(PLANE_GROUND_TEXTURE, site));
    vec3 colour = vec3(uvec3(first, first >> 12, second) & 0xFFFu) / 4000.0;
    vec2 rockyAndGrassy = vec2(uvec2(second >> 12, second >> 18) & 63u) / 63.0;

    float skyShare = 1.0 - clamp(-0.35 * readPlane(PLANE_CURVATURE, site), 0.0, 0.3);
    for (int i = 0; i < treeTiers; i++) {
        int cell;
        float cover = crownCover(tiers[i], site.ticks, cell);
        vec3 crown = sqrt(0.26 * instanceTint(uvec3(0u, 0u, plantWords[6 * cell + 5])));
        float standingIn = min(1.0, 1.6 * cover) * CROWN_COLOUR[min(tileLevel, 4)];
        colour = mix(colour, crown, standingIn);
        rockyAndGrassy *= 1.0 - standingIn;
        skyShare *= 1.0 - 0.55 * cover;
    }
    if (showsHeat == 1) {
        colour = heatColour(readPlane(PLANE_HEAT, site));
        rockyAndGrassy = vec2(0.0);
        skyShare = 1.0;
    }
    vec3 normal = normalize(vec3(-riseAt(site), 1.0));
    int count = area.z * area.w;
    int at = int(gl_GlobalInvocationID.y) * area.z + int(gl_GlobalInvocationID.x);
    maps[at] = floatBitsToUint(readPlane(PLANE_HEIGHT, site));
    maps[count + at] = packUnorm4x8(vec4((normal.xy + 1.0) * (127.0 / 255.0), skyShare, rockyAndGrassy.x));
    maps[2 * count + at] = packUnorm4x8(vec4(colour, rockyAndGrassy.y));
}
