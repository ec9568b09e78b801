// Keeps the bids of one tier whose footprints are clear, and makes plants of them. A bid yields to any kept plant of
// an earlier tier, and to any bid of its own tier that ranks higher. No footprint is wider than its cell, so 3 by 3
// cells are enough.
#include "common/instance.glsl"
#include "derive/site.glsl"
#include "growth/candidate.glsl"

// Defines TIER_INDEX and HAS_WAYS.
#include "generated"

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 2) writeonly buffer Plants {
    uvec2 plantWords[];
};

// For each layer (index, seed, species count, 0) and (least lean, most lean, alignment, 0), then for each of its
// species (tint from and crown in decimetres, tint to, the weight below it, first model and variants).
layout(binding = 6) uniform usamplerBuffer table;

// As bid.comp has left them.
layout(binding = 4) uniform usamplerBuffer bids;
layout(binding = 5) uniform usamplerBuffer bidDetails;

// Covers the rounding of floats, so that no check in doubles finds an overlap.
const float MARGIN_METRES = 0.001;

bool overlaps(Tier tier, Around cells, int i, uint spot, float footprint) {
    float needed = (footprint + spotFootprint(spot) + MARGIN_METRES) * (256.0 / (float(1 << tier.sizeShift) * TICK_METRES));
    return squaredDistance(cells, i, spot) < (spot == 0u ? 0.0 : needed * needed);
}

bool isClear(Tier tier, ivec2 ticks, uvec2 bid) {
    float footprint = spotFootprint(bid.y);
    Around cells = around(tier, ticks);
    bool isBlocked = false;
    for (int other = 0; other < 8; other++) {
        int i = other < 4 ? other : other + 1;
        uvec2 rival = texelFetch(bids, neighbourIndex(cells, i)).xy;
        bool meets = overlaps(tier, cells, i, rival.y, footprint);
        isBlocked = isBlocked || (meets && rival.x >= bid.x);
    }
    for (int earlier = 0; earlier < TIER_INDEX; earlier++) {
        Around larger = around(tiers[earlier], ticks);
        for (int i = 0; i < 9; i++) {
            bool meets = overlaps(tiers[earlier], larger, i, texelFetch(keptTexels, neighbourIndex(larger, i)).x, footprint);
            isBlocked = isBlocked || meets;
        }
    }
    // The plants of a thinned tier are too far apart to meet, and too far away for it to show.
    return !isBlocked || tier.thinning > 0;
}

uniform ivec2 wayPlanes;

// Between coarse samples a road seems farther than it is, so there plants keep farther off.
bool isOffWays(ivec2 ticks, float footprint) {
    Site site = siteAt(ticks);
    float nearness = max(readPlane(wayPlanes.x, site), readPlane(wayPlanes.y, site));
    float margin = 0.15 + min(0.5 * max(float(sampleTicks) * TICK_METRES - 3.2, 0.0), 8.0);
    return WAY_REACH - nearness > footprint + margin;
}

// Only trees are thinned out beyond the level that holds them all.
int lastLevelOf(Tier tier, ivec2 cell) {
    bool once = tier.lastWholeLevel == 2 && chosenQuarter(cell >> 1, 1) == (cell & 1);
    bool twice = once && chosenQuarter(cell >> 2, 2) == ((cell >> 1) & 1);
    return tier.lastWholeLevel + int(once) + int(twice);
}

// Neighbours lean towards the same species, which makes stands; over a wide area the weights still hold.
uvec4 chooseSpecies(int first, uvec4 layer, ivec2 ticks, uint bits) {
    ivec2 blurred = ticks + ivec2(bits & 4095u, (bits >> 6) & 4095u);
    float pick = fract(unitFloat(hashCell(blurred >> 13, layer.y)) + 0.55 * unitFloat(bits));
    uvec4 chosen = uvec4(0u);
    for (int i = 0; i < int(layer.z); i++) {
        uvec4 species = texelFetch(table, first + i);
        chosen = pick >= uintBitsToFloat(species.z) ? species : chosen;
    }
    return chosen;
}

void main() {
    Tier tier = tiers[TIER_INDEX];
    ivec2 square = tier.cells.xy + ivec2(gl_GlobalInvocationID.xy);
    if (!hasCell(tier, square)) {
        return;
    }
    int index = cellIndex(tier, square);
    uvec2 bid = texelFetch(bids, index).xy;
    uvec4 details = texelFetch(bidDetails, index);
    uint bits = details.w;
    ivec2 cell = realCell(tier, square);
    ivec2 ticks = candidateTicks(tier, cell, bits);

    // Every cell gets a plant, kept or not: a software driver is slower at skipping memory than at touching it.
    int place = bid.y == 0u ? 0 : int(details.z >> 12);
    uvec4 layer = texelFetch(table, place);
    vec3 leaning = uintBitsToFloat(texelFetch(table, place + 1).xyz);
    uvec4 species = chooseSpecies(place + 2, layer, ticks, mixBits(bits + 3u));
    vec4 dice = unpackBytes(mixBits(bits + 4u));
    float heading = dice.x * 2.0 * PI;
    vec2 lean = vec2(cos(heading), sin(heading)) * mix(leaning.x, leaning.y, dice.y * dice.y);
    lean -= leaning.z * vec2(int(details.y << 16) >> 16, int(details.y) >> 16) / RISE_STEPS;
    vec3 tint = mix(unpackBytes(species.x).rgb, unpackBytes(species.y).rgb, dice.z);
    uint model = (species.w & 0xFFFFu) + uint(int(dice.w * 0.999 * float(int(species.w >> 16))));
    uint scale = details.z & 0xFFFu;
    uvec3 traits = packTraits(model, layer.x, lastLevelOf(tier, cell), bits >> 24, scale, bid.y >> 16, lean, tint);
    uvec2 inTile = floatBitsToUint(vec2(ticks - tileCornerTicks) * TICK_METRES);
    plantWords[3 * index] = uvec2(inTile.x, details.x);
    plantWords[3 * index + 1] = uvec2(inTile.y, traits.x);
    plantWords[3 * index + 2] = traits.yz;

    float crownMetres = 0.1 * float(int(species.x >> 24)) * instanceScale(traits);
    float crown = min(crownMetres / (float(1 << tier.sizeShift) * TICK_METRES), 1.0);
    bool isKept = isClear(tier, ticks, bid) && (!HAS_WAYS || isOffWays(ticks, spotFootprint(bid.y)));
    keptSpots[index] = isKept && bid.y != 0u ? bid.y | uint(int(crown * 15.0 + 0.5)) << 28 : 0u;
}
