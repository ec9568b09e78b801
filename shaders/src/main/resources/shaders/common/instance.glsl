// A grown instance is six words: x, y and z as floats (x and z from its tile's corner), then three of traits.
//   traits.x: model (10 bits), growth layer (11), the coarsest tile level that holds it (3), yaw (8)
//   traits.y: scale in 256ths (12), footprint in centimetres (11), whether its model is beyond the first 1,024 (1), lean to the east (8)
//   traits.z: the square root of its tint (24), lean to the south (8)
// Such a model has its three high bits in the lowest bits of the tint's bytes.
// A placed prop has PLACED for its layer. Its footprint's bits refine its yaw, and its lean is any direction, folded onto an octahedron.

const uint PLACED = 2046u;

bool isPlaced(uvec3 traits) {
    return (traits.x >> 10 & 0x7FFu) == PLACED;
}

uint instanceModel(uvec3 traits) {
    uint high = (traits.z & 1u) | (traits.z >> 7 & 2u) | (traits.z >> 14 & 4u);
    return (traits.x & 0x3FFu) | high * (traits.y >> 23 & 1u) << 10;
}

int instanceLastLevel(uvec3 traits) {
    return int(traits.x >> 21) & 7;
}

// In turns. It is evenly random, so it also serves to stagger changes between instances.
float instanceYaw(uvec3 traits) {
    return float(int(traits.x >> 24 << 11 | (isPlaced(traits) ? traits.y >> 12 & 0x7FFu : 0u))) / 524288.0;
}

float instanceScale(uvec3 traits) {
    return float(int(traits.y & 0xFFFu)) / 256.0;
}

vec3 instanceUp(uvec3 traits) {
    vec2 lean = vec2(int(traits.y) >> 24, int(traits.z) >> 24) / 127.0;
    float up = isPlaced(traits) ? 1.0 - abs(lean.x) - abs(lean.y) : 1.0;
    lean = up < 0.0 ? (1.0 - abs(lean.yx)) * mix(vec2(-1.0), vec2(1.0), greaterThanEqual(lean, vec2(0.0))) : lean;
    return normalize(vec3(lean.x, up, lean.y));
}

// How much of the sky the plants around leave to a point at some height above an instance's foot.
float skyAbove(float skyAtFoot, float metresUp) {
    return mix(skyAtFoot, 1.0, clamp(metresUp / 14.0, 0.0, 1.0));
}

vec4 unpackBytes(uint bits) {
    return vec4(ivec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255) * (1.0 / 255.0);
}

// What a tinted texture is multiplied by. Those textures are a grey of about one half.
vec3 instanceTint(uvec3 traits) {
    vec3 root = unpackBytes(traits.z).rgb;
    return 2.0 * root * root;
}

// How one view draws an instance: how much it is widened, how much sky its foot sees, and its fade in 127ths.
uint packView(float widening, float skyAtFoot, int fade) {
    return uint(int(widening * 1024.0) << 16 | int(skyAtFoot * 255.0 + 0.5) << 8 | fade);
}

vec3 unpackView(uint bits) {
    return vec3(int(bits >> 16), int(bits >> 8) & 255, int(bits) & 255) / vec3(1024.0, 255.0, 127.0);
}

// As packUnorm4x8, which a software driver makes several times as slow.
uint packBytes(vec4 values) {
    ivec4 bytes = ivec4(clamp(values, 0.0, 1.0) * 255.0 + 0.5);
    return uint(bytes.x | bytes.y << 8 | bytes.z << 16 | bytes.w << 24);
}

uvec3 packTraits(uint model, uint layer, int lastLevel, uint yaw, uint scale, uint footprint, vec2 lean, vec3 tintRoot) {
    uvec2 leanBits = uvec2(ivec2(floor(clamp(lean, -1.0, 1.0) * 127.0 + 0.5))) << 24;
    uint high = model >> 10;
    uint tint = packBytes(vec4(tintRoot, 0.0));
    uint highBits = (high & 1u) | (high & 2u) << 7 | (high & 4u) << 14;
    return uvec3(
        (model & 0x3FFu) | layer << 10 | uint(lastLevel) << 21 | yaw << 24,
        scale | footprint << 12 | min(high, 1u) << 23 | leanBits.x,
        (high == 0u ? tint : (tint & ~0x010101u) | highBits) | leanBits.y);
}
