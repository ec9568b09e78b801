// What probes see: for each cell of the map, the ground and one slab of leaves over it.
#include "common/instance.glsl"
#include "probes/window.glsl"

layout(binding = 0) uniform usampler2D sceneMap;

// Of a metre within a closed canopy.
const float LEAF_EXTINCTION = 0.092;

// A leaf also passes light on, and one crown holds many.
const float LEAF_SCATTERING = 2.4;

struct Hit {
    float passing; // The share of the ray that reaches the sky.
    vec3 colour; // What it meets, times the share of the sky that that sees.
    vec3 normal; // The mean for what it meets, weighted by that colour. Leaves face no way in particular, so theirs is short.
};

uvec4 sceneAt(vec2 inMap) {
    return texelFetch(sceneMap, ivec2(floor(inMap / SCENE_CELL_METRES + 0.5)) & (SCENE_SIDE - 1), 0);
}

vec3 groundNormal(uvec4 cell) {
    vec2 across = unpackBytes(cell.w).zw * (255.0 / 127.0) - 1.0;
    return vec3(across.x, sqrt(max(0.04, 1.0 - dot(across, across))), across.y);
}

float groundHeight(uvec4 cell, vec3 normal, vec2 inMap) {
    vec2 offset = (fract(inMap / SCENE_CELL_METRES + 0.5) - 0.5) * SCENE_CELL_METRES;
    return uintBitsToFloat(cell.x) - dot(offset, normal.xz) / normal.y;
}

vec3 placeAbove(vec2 inMap, float metres) {
    uvec4 cell = sceneAt(inMap);
    return vec3(inMap.x, groundHeight(cell, groundNormal(cell), inMap) + metres, inMap.y);
}

Hit trace(vec3 origin, vec3 way, float reachMetres, int steps) {
    Hit hit = Hit(1.0, vec3(0.0), vec3(0.0));
    for (int i = 0; i < steps; i++) {
        float share = (float(i) + 0.5) / float(steps);
        vec3 at = origin + way * reachMetres * share * (0.3 + 0.7 * share);
        float stride = reachMetres * (0.3 + 1.4 * share) / float(steps);
        uvec4 cell = sceneAt(at.xz);
        vec3 normal = groundNormal(cell);
        float above = at.y - groundHeight(cell, normal, at.xz);
        vec2 topAndBottom = unpackBytes(cell.w).xy * (255.0 / 4.0);
        vec4 leaves = unpackBytes(cell.z);
        float density = leaves.a * 2.0 * LEAF_EXTINCTION;
        // A ray that still falls at its end would meet the ground soon after.
        bool isGround = above < 0.0 || (i == steps - 1 && way.y < 0.0);
        float inLeaves = float(above < topAndBottom.x && above > topAndBottom.y);
        float stopped = hit.passing * (isGround ? 1.0 : 1.0 - exp(-density * stride * inLeaves));
        // Light also comes in from the sides, so less is lost than the leaves straight above would take.
        float seesSky = exp(-0.7 * density * max(topAndBottom.x - max(isGround ? 0.0 : above, topAndBottom.y), 0.0));
        vec3 root = isGround ? unpackBytes(cell.y).rgb : leaves.rgb;
        vec3 colour = stopped * seesSky * min(root * root * (isGround ? 1.0 : LEAF_SCATTERING), 1.0);
        hit.colour += colour;
        hit.normal += luminance(colour) * (isGround ? normal : vec3(0.0, 0.55, 0.0));
        hit.passing -= stopped;
    }
    return hit;
}
