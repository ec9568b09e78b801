// What the shaders of roads, rivers and lakes share; see Earthworks.java. Each group takes one block of samples from a
// list, with the stretches that can reach it. One that is out of reach changes no bit, so blocks need not line up.
#include "common/noise.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(std430, binding = 0) buffer Values {
    float values[];
};

// The finest samples of the lattice's columns and then of its rows, and then the blocks' lists of stretches.
layout(binding = 4) uniform usamplerBuffer indices;

// For each block its corner, where its list starts, and how long that is.
layout(binding = 5) uniform usamplerBuffer blocks;

struct Stretch {
    ivec2 anchor; // A finest sample near it. Its ends are in metres from there.
    vec2 depthAndFirmness;
    vec4 from; // Place, half the width, and height.
    vec4 to;
};

layout(binding = 0) uniform usamplerBuffer stretches;

uniform ivec2 latticeSize;
uniform ivec2 firstWords; // Of the heights, and of the nearness.
uniform float cellMetres;

// Also in derive/stage.glsl and Stretch.java.
const float REACH = 32.0;

// A road is level for more than a cell's diagonal beyond its edge, so that the triangles under it are level too.
const float VERGE_METRES = 1.2;

Stretch stretchAt(int index) {
    uvec4 first = texelFetch(stretches, 3 * index);
    return Stretch(
        ivec2(first.xy),
        uintBitsToFloat(first.zw),
        uintBitsToFloat(texelFetch(stretches, 3 * index + 1)),
        uintBitsToFloat(texelFetch(stretches, 3 * index + 2)));
}

int indexAt(int place) {
    return int(texelFetch(indices, place).x);
}

ivec4 ownBlock() {
    return ivec4(texelFetch(blocks, int(gl_WorkGroupID.x)));
}

ivec2 ownPlace() {
    return ownBlock().xy + ivec2(gl_LocalInvocationID.xy);
}

bool isOnLattice() {
    return all(lessThan(ownPlace(), latticeSize));
}

ivec2 ownSample() {
    return ivec2(indexAt(ownPlace().x), indexAt(latticeSize.x + ownPlace().y));
}

int ownIndex() {
    return ownPlace().y * latticeSize.x + ownPlace().x;
}

// The ways around a sample, as one.
struct Nearby {
    float outside; // Metres beyond the nearest edge, up to REACH.
    float halfWidth;
    float height;
    vec2 depthAndFirmness;
};

// Each stretch gives the height that it would have if it ran straight on, and near ones count by far the most. That is
// level across, smooth along and through crossings, and has no step anywhere, even between the legs of a hairpin.
// Heights are summed as differences from `ground`, so that level ground stays level to the bit.
Nearby surveyWays(float ground) {
    ivec4 block = ownBlock();
    ivec2 own = ownSample();
    float nearest = REACH;
    vec4 sums = vec4(0.0);
    float total = 0.0;
    for (int i = block.z; i < block.z + block.w; i++) {
        Stretch stretch = stretchAt(indexAt(i));
        vec2 place = vec2(own - stretch.anchor) * cellMetres - stretch.from.xy;
        vec4 change = stretch.to - stretch.from;
        float span = length(change.xy) + 1e-6;
        float ahead = dot(place, change.xy) / (span * span);
        float share = clamp(ahead, 0.0, 1.0);
        float halfWidth = stretch.from.z + change.z * share;
        float outside = length(place - change.xy * share) - halfWidth;
        nearest = min(nearest, outside);
        float fading = max(1.0 - max(outside, 0.0) / REACH, 0.0);
        // All across a way, the same stretches count by the same amounts.
        float aside = max(abs(place.x * change.y - place.y * change.x) / span - halfWidth - 1.0, 0.0);
        float beyond = 0.5 * (ahead - share) * span;
        float closeness = inversesqrt(aside * aside + beyond * beyond + 0.12);
        float weight = (1.0 + 5.0 * stretch.depthAndFirmness.y) * span * fading * fading * closeness * closeness * closeness;
        float overrun = (halfWidth + 3.0) / span;
        float height = stretch.from.w - ground + change.w * clamp(ahead, -overrun, 1.0 + overrun);
        sums += weight * vec4(halfWidth, height, stretch.depthAndFirmness);
        total += weight;
    }
    sums /= max(total, 1e-30);
    return Nearby(nearest, sums.x, ground + sums.y, sums.zw);
}

// Metres outside a lake's outline, negative within. A block lists the stretches level with it too, to count crossings.
float outsideOutline() {
    ivec4 block = ownBlock();
    ivec2 own = ownSample();
    float nearest = REACH;
    bool isInside = false;
    for (int i = block.z; i < block.z + block.w; i++) {
        Stretch stretch = stretchAt(indexAt(i));
        vec2 place = vec2(own - stretch.anchor) * cellMetres;
        vec2 from = stretch.from.xy - place;
        vec2 to = stretch.to.xy - place;
        vec2 change = to - from;
        nearest = min(nearest, length(from + change * clamp(-dot(from, change) / (dot(change, change) + 1e-12), 0.0, 1.0)));
        bool straddles = (from.y > 0.0) != (to.y > 0.0);
        isInside = isInside != (straddles && (from.x * to.y - from.y * to.x > 0.0) == (to.y > 0.0));
    }
    return isInside ? -nearest : nearest;
}

// From a made surface back to the ground, over a shoulder that is the wider the more was cut or filled.
float shoulder(float made, float ground, float metresOut) {
    float width = min(2.5 + 1.5 * abs(ground - made), REACH - 6.0);
    float share = smoothstep(0.0, width, metresOut);
    return share == 1.0 ? ground : made + (ground - made) * share;
}

// How far a water's edge strays from its line, from -1 to 1.
float straying() {
    vec2 metres = vec2(ownSample()) * cellMetres;
    return clamp(0.8 * gradientNoise(metres / 13.0, 21u) + 0.35 * gradientNoise(metres / 4.1, 22u), -1.0, 1.0);
}

// A bed that deepens over `shelf` metres from the edge, and a low bank that holds the water in.
float basin(float ground, float level, float depth, float shelf, float outside) {
    float deepening = min(-outside / shelf, 1.0);
    float bed = level - depth * deepening * (2.0 - deepening);
    float bank = level + 0.45 * outside / (outside + 1.2);
    return outside < 0.0 ? bed : shoulder(bank, ground, outside - (ground < bank ? 4.0 : 0.6));
}

float riverOutside(Nearby river) {
    return river.outside >= REACH ? REACH : river.outside + min(0.3 * river.halfWidth, 1.3) * straying();
}

// The shore keeps within the outline, which is where the water's triangles end.
float lakeOutside(float outline) {
    return outline + 1.5 + 1.3 * straying();
}

void markNear(float outside) {
    int at = firstWords.y + ownIndex();
    values[at] = max(values[at], REACH - outside);
}
