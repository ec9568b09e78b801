// One invocation for each deletion or pin. A deletion takes out one plant; a pin or a clearing, all that overlap it.
#include "derive/site.glsl"
#include "growth/cells.glsl"

layout(local_size_x = 32) in;

layout(std430, binding = 2) readonly buffer Plants {
    uint plantWords[];
};

struct Override {
    ivec2 ticks;
    uint layer;
    float footprintThenHeight;
};

layout(std430, binding = 3) buffer Overrides {
    Override overrides[];
};

uniform ivec2 counts; // Of overrides, and of tiers.

const uint PINNED = 2047u;
const uint CLEARED = 2046u;
const uint FOOTPRINT_BITS = 0xFFFu << 16;

// Decides from the plant's own words, which nothing here changes, so the order of invocations does not matter.
void clear(Override own, Tier tier, ivec2 cell) {
    int index = cellIndex(tier, cell);
    if (!hasCell(tier, cell) || keptSpots[index] == 0u) {
        return;
    }
    vec2 inTile = uintBitsToFloat(uvec2(plantWords[6 * index], plantWords[6 * index + 2]));
    float away = length(vec2(ivec2(round(inTile / TICK_METRES)) + tileCornerTicks - own.ticks)) * TICK_METRES;
    float footprint = float((plantWords[6 * index + 4] >> 12) & 0x7FFu) * 0.01;
    uint layer = (plantWords[6 * index + 3] >> 10) & 0x7FFu;
    if (own.layer < CLEARED) {
        atomicAnd(keptSpots[index], away == 0.0 && layer == own.layer ? 0u : ~0u);
    } else if (away < own.footprintThenHeight + footprint + 0.0005) {
        // The plant that a pin was made from leaves its crown, which shades the ground for the pin.
        atomicAnd(keptSpots[index], away == 0.0 && own.layer == PINNED ? ~FOOTPRINT_BITS : 0u);
    }
}

void main() {
    if (gl_GlobalInvocationID.x >= uint(counts.x)) {
        return;
    }
    Override own = overrides[gl_GlobalInvocationID.x];
    for (int i = 0; i < counts.y; i++) {
        Tier tier = tiers[i];
        int reach = int(own.footprintThenHeight / TICK_METRES) + (1 << (tier.sizeShift - 1));
        ivec2 first = (own.ticks - reach) >> cellShift(tier);
        ivec2 last = (own.ticks + reach) >> cellShift(tier);
        for (int z = first.y; z <= last.y; z++) {
            for (int x = first.x; x <= last.x; x++) {
                clear(own, tier, ivec2(x, z));
            }
        }
    }
    if (own.layer == PINNED) {
        overrides[gl_GlobalInvocationID.x].footprintThenHeight = siteAt(own.ticks).landform.x;
    }
}
