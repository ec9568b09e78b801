// Target 0, RGBA8: the square root of the albedo, and the share of the sky that is visible.
// Target 1, RGB10_A2: the normal folded onto an octahedron, the roughness, and the kind of surface.
// Target 2, RGBA16F, only where the kind is SURFACE_MATERIAL: the emission, and a whole number that holds metalness and occlusion.

const int SURFACE_MATERIAL = -2; // A full material. Stored as a far solid whose roughness is odd, and scaled to end at ROUGHEST.
const int SURFACE_METAL = -1; // Stored as a solid whose roughness is odd.
const int SURFACE_SOLID = 0;
const int SURFACE_LEAF = 1;
const int SURFACE_FAR_LEAF = 2; // These two are on an impostor, whose depth is that of a flat card.
const int SURFACE_FAR_SOLID = 3;


// Beyond this a surface gets no rougher, but more and more grassy. Blades and the ground that stands in for them are at 1.
const float ROUGHEST = 0.85;

float grassiness(float roughness) {
    return max(roughness - ROUGHEST - 0.01, 0.0) / (0.99 - ROUGHEST);
}

struct Surface {
    vec3 albedo;
    float skyShare;
    vec3 normal;
    float roughness;
    int kind;
};

vec2 foldOutwards(vec2 v) {
    return (1.0 - abs(v.yx)) * mix(vec2(-1.0), vec2(1.0), greaterThanEqual(v, vec2(0.0)));
}

void packSurface(Surface surface, out vec4 first, out vec4 second) {
    vec3 n = surface.normal / dot(abs(surface.normal), vec3(1.0));
    vec2 folded = n.y >= 0.0 ? n.xz : foldOutwards(n.xz);
    first = vec4(sqrt(surface.albedo), surface.skyShare);
    float roughness = 2.0 * round(511.0 * min(surface.roughness, 1.0)) + float(surface.kind < SURFACE_SOLID);
    second = vec4(folded * 0.5 + 0.5, roughness / 1023.0, surface.kind == SURFACE_MATERIAL ? 1.0 : float(max(surface.kind, 0)) / 3.0);
}

Surface unpackSurface(vec4 first, vec4 second) {
    vec2 folded = second.xy * 2.0 - 1.0;
    float up = 1.0 - abs(folded.x) - abs(folded.y);
    vec2 across = up >= 0.0 ? folded : foldOutwards(folded);
    vec3 normal = normalize(vec3(across.x, up, across.y));
    int roughness = int(second.z * 1023.0 + 0.5);
    int stored = int(second.w * 3.0 + 0.5);
    int kind = (roughness & 1) == 0 ? stored : (stored == 0 ? SURFACE_METAL : SURFACE_MATERIAL);
    return Surface(first.rgb * first.rgb, first.a, normal, float(roughness >> 1) / 511.0, kind);
}

struct Extra {
    vec3 emission;
    float metalness;
    float occlusion;
};

// A half float holds the whole numbers from -2,048 to 2,048, which is six bits for each.
vec4 packExtra(Extra extra) {
    return vec4(extra.emission, 64.0 * round(63.0 * extra.metalness) + round(63.0 * extra.occlusion) - 2048.0);
}

Extra unpackExtra(vec4 third) {
    int bits = int(third.a + 2048.0);
    return Extra(third.rgb, float(bits >> 6) / 63.0, float(bits & 63) / 63.0);
}
