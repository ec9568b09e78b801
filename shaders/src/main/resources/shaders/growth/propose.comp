// One growth layer bids for the cells of its tier. All chance comes from hashes of the cell and the layer's name,
// so an edit never reshuffles what it did not touch.
#include "common/instance.glsl"
#include "rules/functions.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(std430, binding = 2) writeonly buffer Plants {
    uint plantWords[];
};

// For each cell, the best bid so far and its spot.
layout(std430, binding = 3) buffer Bids {
    uvec2 bids[];
};

struct Choice {
    vec3 tintFrom; // Tints are square roots of albedos.
    float weightBelow;
    vec3 tintTo;
    float crownMetres;
    uvec2 models; // The first variant, and how many.
};

layout(std140, binding = 6) uniform GrowthLayer {
    uint layerIndex;
    uint layerSeed;
    int tierIndex;
    int choiceCount;
    vec2 scaleRange;
    vec2 tiltRange;
    float chancePerCell;
    float footprintMetres;
    float edgeScale;
    float alignment;
    int biomePlane;
    int overridePlane;
    int lastWholeLevel;
    int canThin;
    Choice choices[32];
};

// How many times as dense a fully thickened layer is.
const float THICKEST = 4.0;

// Which of a square's four quarters stands for it, `thinning` levels above the real cells.
ivec2 chosenQuarter(ivec2 square, int thinning) {
    uint bits = hashCell(square, worldSeed + uint(thinning));
    return ivec2(bits & 1u, (bits >> 1) & 1u);
}

int lastLevelOf(ivec2 cell) {
    bool once = canThin == 1 && chosenQuarter(cell >> 1, 1) == (cell & 1);
    bool twice = once && chosenQuarter(cell >> 2, 2) == ((cell >> 1) & 1);
    return lastWholeLevel + int(once) + int(twice);
}

// Neighbours lean towards the same choice, which makes stands; over a wide area the weights still hold.
Choice chooseSpecies(ivec2 ticks, uint bits) {
    ivec2 blurred = ticks + ivec2(unitPair(mixBits(bits)) * 4096.0);
    float pick = fract(unitFloat(hashCell(blurred >> 13, layerSeed)) + 0.55 * unitFloat(bits));
    int chosen = 0;
    for (int i = 1; i < choiceCount; i++) {
        chosen = pick >= choices[i].weightBelow ? i : chosen;
    }
    return choices[chosen];
}

void main() {
    Tier tier = tiers[tierIndex];
    ivec2 square = tier.cells.xy + ivec2(gl_GlobalInvocationID.xy);
    if (!hasCell(tier, square)) {
        return;
    }
    ivec2 cell = square;
    for (int thinning = tier.thinning; thinning > 0; thinning--) {
        cell = 2 * cell + chosenQuarter(cell, thinning);
    }
    uint bits = hashCell(cell, layerSeed);
    ivec2 ticks = (cell << tier.sizeShift) + (ivec2(bits & 255u, (bits >> 8) & 255u) << (tier.sizeShift - 8));
    Site site = siteAt(ticks);
    float weight = readPlane(biomePlane, site);
    if (weight <= 0.0 || any(greaterThanEqual(uvec2(ticks), uvec2(worldTicks)))) {
        return;
    }
    float values[RULE_ROOM];
    evaluateRules(site, values);
    float density = weight * rule_share(values[0]);
    float brushed = overridePlane == 0 ? 0.0 : readPlane(overridePlane, site);
    float chance = density * chancePerCell * (1.0 + brushed * (brushed > 0.0 ? THICKEST - 1.0 : 1.0));
    uint bid = mixBits(bits + 1u) | 1u;
    int index = cellIndex(tier, square);
    if (unitFloat(mixBits(bits + 2u)) >= chance || bid <= bids[index].x) {
        return;
    }

    Choice choice = chooseSpecies(ticks, mixBits(bits + 3u));
    vec2 sizeAndTilt = unitPair(mixBits(bits + 4u));
    vec2 tintAndHeading = unitPair(mixBits(bits + 5u));
    float scale = mix(scaleRange.x, scaleRange.y, sizeAndTilt.x) * mix(edgeScale, 1.0, smoothstep(0.05, 0.8, density));
    uint footprint = uint(max(footprintMetres * scale * 100.0, 1.0));
    float heading = tintAndHeading.y * 2.0 * PI;
    vec2 lean = vec2(cos(heading), sin(heading)) * mix(tiltRange.x, tiltRange.y, sizeAndTilt.y * sizeAndTilt.y);
    vec3 tint = mix(choice.tintFrom, choice.tintTo, tintAndHeading.x);
    uint model = choice.models.x + (mixBits(bits + 6u) >> 8) % choice.models.y;
    uvec3 traits = packTraits(
        model, layerIndex, lastLevelOf(cell), bits >> 24, scale, footprint, lean - alignment * riseAt(site), tint * tint);

    uvec2 inSquare = uvec2(ticks - (square << cellShift(tier))) >> (cellShift(tier) - 8);
    uint crown = uint(min(choice.crownMetres * scale / (float(1 << tier.sizeShift) * TICK_METRES), 1.0) * 15.0 + 0.5);
    bids[index] = uvec2(bid, inSquare.x | inSquare.y << 8 | footprint << 16 | crown << 28);
    vec2 inTile = vec2(ticks - tileCornerTicks) * TICK_METRES;
    plantWords[6 * index] = floatBitsToUint(inTile.x);
    plantWords[6 * index + 1] = floatBitsToUint(readPlane(PLANE_HEIGHT, site));
    plantWords[6 * index + 2] = floatBitsToUint(inTile.y);
    plantWords[6 * index + 3] = traits.x;
    plantWords[6 * index + 4] = traits.y;
    plantWords[6 * index + 5] = traits.z;
}
