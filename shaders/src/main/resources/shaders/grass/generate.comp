// Makes a blade of each candidate that has grass under it, is dense enough for its distance, and is in view.
#include "common/wind.glsl"
#include "culling/visibility.glsl"
#include "grass/candidate.glsl"
#include "grass/displacement.glsl"
#include "grass/layout.glsl"
#include "grass/types.glsl"
#include "near/ground.glsl"
#include "pages/mottle.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(binding = 2) uniform sampler2D cragDetail;
layout(binding = 4) uniform usamplerBuffer patches;
layout(binding = 5) uniform usamplerBuffer pushes;
layout(rgba32ui, binding = 0) writeonly uniform uimage2D blades;

// For each list, a bit for each candidate. Setting bits gives the same result in any order, as appending would not.
layout(std430, binding = 0) buffer Members {
    uint members[];
};

uniform vec4 detail; // The three of GrassDetail.java, and the first again as it is at eye height.

// Also in Sward.java.
const float BARE_METRES = 0.15;

int pickCorner(vec4 shares, float pick) {
    return int(pick > shares.x) + int(pick > shares.x + shares.y) + int(pick > 1.0 - shares.w);
}

// Metres aside for each metre up, from the wind and from whatever wades through.
vec2 pushAt(vec2 world, float give, float height, vec4 dice) {
    float wind = windAt(world, seconds);
    float bobbing = sin(seconds * (2.0 + 2.0 / (0.3 + height)) * (0.8 + 0.4 * dice.x) + 6.28 * dice.y - 0.9 * dot(world, windWay));
    vec2 way = windWay * (1.0 + 0.28 * bobbing) + vec2(-windWay.y, windWay.x) * (0.5 * dice.z - 0.25) * (1.0 + bobbing);
    ivec2 cell = ivec2(floor(world / PUSH_CELL_METRES + dice.xy - 0.5));
    vec2 pushed = uintBitsToFloat(texelFetch(pushes, pushIndex(cell)).xy);
    return way * give * 1.9 * wind / (wind + 14.0) + (isInPushMap(cell, pushCorner) ? pushed : vec2(0.0));
}

vec3 patchesAt(vec2 metres) {
    return vec3(
        textureLod(cragDetail, metres / CRAG_METRES.x, 2.0).a,
        textureLod(cragDetail, metres / CRAG_METRES.y, 0.0).a,
        textureLod(cragDetail, metres / CRAG_METRES.z, 0.0).a) - 0.5;
}

void join(int list, int candidate) {
    atomicOr(members[(list * capacity + candidate) >> 5], 1u << (candidate & 31));
}

void main() {
    ivec4 square = ivec4(texelFetch(patches, int(gl_WorkGroupID.x)));
    Candidate candidate = candidateOf(16 * square.xy + ivec2(gl_LocalInvocationID.xy), square.z);
    vec4 dice = unpackBytes(mixBits(candidate.bits + 1u));
    vec4 more = unpackBytes(mixBits(candidate.bits + 2u));

    // Its place is kept as a sample and the metres from that, which are exact anywhere in the world.
    int shift = cellsPerTile == 256 ? 4 : 3;
    ivec2 base = candidate.cell >> shift;
    vec2 fromBase = (vec2(candidate.cell - (base << shift)) + unitPair(candidate.bits)) * SPACING_METRES;
    NearCell sown = nearCell(base, fromBase / cellMetres);
    // Neighbours lean towards the same type, which makes tufts of each.
    ivec2 blurred = candidate.cell + ivec2(12.0 * more.xy);
    float pick = fract(unitFloat(hashCell(blurred >> 4, 5u)) + 0.35 * more.z);
    Sward sward = swardOf(nearSample(sown, pickCorner(sown.shares, dice.w)), pick);
    vec4 own = grassType(sward.material, COLOUR_AND_HEIGHT);
    vec4 sizes = grassType(sward.material, VARIATION_WIDTH_NUMBER_CLUMP);
    vec4 habit = grassType(sward.material, LEAN_CURVE_GIVE_CLUMPING);
    vec4 tipping = grassType(sward.material, TIP_COLOUR_AND_HEAD_SHARE);

    vec2 wrapped = vec2(base & (16 * cellsPerTile - 1)) * cellMetres + fromBase;
    uint clumpBits;
    vec2 toClump = clumpOf(wrapped / max(sizes.w, 0.1), clumpBits);
    vec4 clump = unpackBytes(mixBits(clumpBits));
    vec2 onMap = vec2(base - eyeSample) * cellMetres - eyeInCell;
    float groundAway = length(vec3(onMap + fromBase, nearSurface(sown).height - eye.y));
    fromBase += toClump * min(sizes.w * habit.w * 0.7, 0.7);
    NearCell cell = nearCell(base, fromBase / cellMetres);
    NearSurface ground = nearSurface(cell);
    vec3 root = vec3(onMap.x + fromBase.x, ground.height - eye.y, onMap.y + fromBase.y);

    // A blade grows out of nothing as the eye comes near, and those that are left far away widen to cover for the rest.
    // Tall blades hide each other, so fewer are needed.
    float thinning = detail.x * detail.x / (groundAway * groundAway) * clamp(0.7 / max(own.w, 0.01), 0.5, 1.0);
    float wanted = min(sizes.z / MOST_PER_SQUARE_METRE, 1.0);
    // Far away, and where the eye looks down between thinned blades, they are shaded like the ground that shows instead.
    vec3 normal = vec3(ground.relief.x, sqrt(max(0.0, 1.0 - dot(ground.relief.xy, ground.relief.xy))), ground.relief.y);
    float exposed = clamp(-1.9 * dot(root, normal) / groundAway, 0.0, 0.8) * clamp(1.0 - 4.0 * thinning / wanted, 0.0, 1.0);
    float farness = max(smoothstep(0.12, 0.85, groundAway / detail.y), exposed);
    float grown = clamp(4.0 - 4.0 * candidate.rank / thinning, 0.0, 1.0) * clamp(5.0 - 5.0 * groundAway / detail.y, 0.0, 1.0);
    float widening = pow(max(wanted / thinning, 1.0), 0.46);

    bool hasHead = more.w < tipping.w;
    float tallness = 1.0 + sizes.x * (hasHead ? 0.35 + 0.4 * clump.x + 0.4 * dice.x : 1.1 * clump.x + 0.9 * dice.x - 1.0);
    float height = own.w * tallness * ground.relief.w * (0.4 + 0.6 * min(1.0, ground.clearance - BARE_METRES));
    height *= 1.0 - 0.45 * snowCover;
    vec2 lean = (dice.yz - 0.5) * (2.6 - 1.2 * habit.w) + (clump.yz - 0.5) * 1.4 - toClump * 2.4 * habit.w;
    lean *= habit.x * (hasHead ? 0.4 : 1.0);
    vec2 world = root.xz + eye.xz;
    vec2 aside = lean + pushAt(world, habit.z, height, dice);
    float span = height * grown * sqrt(1.0 + dot(lean, lean));
    vec3 tip = normalize(vec3(aside.x, 1.0, aside.y)) * span;
    float headMetres = grassType(sward.material, HEAD_SIZE).x * (0.7 + 0.6 * dice.y) * grown * sqrt(widening) * min(ground.relief.w, 1.2);

    bool stands = candidate.rank < wanted && unitFloat(mixBits(candidate.bits + 3u)) < sward.cover && span > 0.01 && cell.isInWorld;
    stands = stands && ground.clearance > BARE_METRES + 0.25 * more.x * more.x + 0.6 * clump.w * clump.w && ground.height > nearWaterLevel(cell);
    // An arching blade rises above its tip.
    vec3 middle = root + 0.5 * vec3(tip.x, span, tip.z);
    vec3 box = 0.5 * vec3(abs(tip.x), span, abs(tip.z)) + sizes.y * widening + 0.05 + (hasHead ? headMetres : 0.0);
    if (!stands || !isInView(middle, box) || isHidden(middle, box)) {
        return;
    }

    // Most of a blade is narrower than its foot, so that is kept wider than a pixel.
    float pixelMetres = 2.0 * length(viewDown) / frameSize.y * groundAway;
    float halfWidth = max(0.5 * sizes.y * (hasHead ? 0.7 : 0.7 + 0.6 * more.y) * widening, 0.7 * pixelMetres);
    float level = clamp(0.7 * log2(groundAway / (0.42 * detail.w * sqrt(height))), detail.z, float(STRIPS - 1));
    float morph = clamp(fract(level) * 2.0 - 1.0, 0.0, 1.0);

    vec3 colour = mottled(mix(sward.colour, own.rgb, 0.4 * (1.0 - farness)), patchesAt(wrapped));
    colour *= 1.0 + (1.0 - 0.8 * farness) * (0.24 * clump.w + 0.2 * more.z - 0.22);
    // Short blades stand in the shade of tall ones.
    colour *= 1.0 + 0.35 * min(tallness - 1.0, 0.1) * (1.0 - farness);
    float dryness = (0.25 + 0.75 * dice.z * dice.z) * (1.0 - farness);
    vec3 tipColour = mix(colour, colour * tipping.rgb / max(own.rgb, 0.02), dryness);
    vec2 facing = normalize(lean + 0.4 * habit.x * (more.xy - 0.5) + 1e-4);

    int index = int(gl_WorkGroupID.x * 256u + gl_LocalInvocationIndex);
    ivec2 at = bladeTexel(index);
    uint marks = packBytes(vec4(morph, headMetres / LARGEST_HEAD_METRES, dice.w, 0.0)) | sward.material << 24;
    imageStore(blades, at, floatBitsToUint(vec4(root, halfWidth)));
    imageStore(blades, at + ivec2(1, 0), uvec4(floatBitsToUint(tip), marks));
    imageStore(blades, at + ivec2(2, 0), uvec4(
        packBytes(vec4(colour, ground.relief.z)),
        packBytes(vec4(tipColour, farness)),
        packBytes(vec4(ground.relief.xy, facing) * 0.5 + 0.5),
        floatBitsToUint(habit.y)));
    join(int(level), index);
    if (hasHead) {
        join(HEADS, index);
    }
}
