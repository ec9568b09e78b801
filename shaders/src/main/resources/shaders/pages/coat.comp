// Lays one coat of some decals over a page; see Coat.java. Each group takes one block from a list.
#include "pages/materials.glsl"

// For each block its corner, the first of its lines, and how many.
layout(binding = 7) uniform usamplerBuffer blocks;

// Three vectors for each line: its two ends, then their strengths. An end is its place from the page's corner, its radius,
// and the metres along the road.
layout(binding = 3) uniform usamplerBuffer lines;

uniform int material;
uniform vec4 band; // Inner, outer, ragged, and soft metres.
uniform vec4 finish; // Opacity, patchy, raised metres, and streaks.
uniform float followsLine;
uniform float leastRadius; // A road stays about two texels wide however coarse the page.

// A place as the nearest line sees it.
struct Beside {
    vec2 away;
    vec2 forward;
    float radius;
    float along;
    float strength;
};

vec4 lineVector(int line, int part) {
    return uintBitsToFloat(texelFetch(lines, 3 * line + part));
}

Beside beside(vec2 place, int line) {
    vec4 from = lineVector(line, 0);
    vec4 change = lineVector(line, 1) - from;
    float inverseLength = inversesqrt(dot(change.xy, change.xy) + 1e-12);
    float ahead = dot(place - from.xy, change.xy) * inverseLength * inverseLength;
    float share = clamp(ahead, 0.0, 1.0);
    vec3 middle = from.xyz + change.xyz * share;
    vec2 strengths = lineVector(line, 2).xy;
    return Beside(place - middle.xy, change.xy * inverseLength, middle.z, from.w + change.w * ahead, mix(strengths.x, strengths.y, share));
}

Beside nearestLine(vec2 place, int first, int count) {
    int nearest = first;
    float least = 1e20;
    for (int i = first; i < first + count; i++) {
        Beside line = beside(place, i);
        // Among chunks of a road the nearest counts, or ruts would kink where it widens.
        float score = dot(line.away, line.away) / (leastRadius > 0.0 ? 1.0 : line.radius * line.radius);
        nearest = score < least ? i : nearest;
        least = min(least, score);
    }
    return beside(place, nearest);
}

// 1 where a feature of this size is larger than a texel, and 0 where it would only alias.
float resolved(float metres) {
    return clamp(metres / texelMetres - 1.0, 0.0, 1.0);
}

void main() {
    ivec4 block = ivec4(texelFetch(blocks, int(gl_WorkGroupID.x)));
    ivec2 inPage = block.xy + ivec2(gl_LocalInvocationID.xy);
    Beside line = nearestLine(vec2(inPage) * texelMetres, block.z, block.w);
    vec2 onMap = pageCorner + vec2(inPage) * texelMetres;
    vec2 right = vec2(-line.forward.y, line.forward.x);
    float aside = dot(line.away, right);
    float distance = length(line.away);

    float broad = wrappedNoise(onMap, 9, 11u) * resolved(6.0);
    float middling = wrappedNoise(onMap, 11, 12u) * resolved(1.5);
    vec4 fine = crags(onMap + 3.0 * float(material), 10.0, texelMetres);
    float radius = max(line.radius, leastRadius);
    float wandering = distance + band.z * line.radius * clamp(0.55 * broad + 0.65 * middling + 1.8 * fine.a, -1.5, 1.5);

    // The band as a texel sees it: one that is narrower than that gets fainter.
    float soft = band.w + texelMetres;
    vec2 edges = vec2(band.x > 0.0 ? band.x : -1e3, band.y) * radius;
    vec2 rises = clamp((wandering - edges) / soft + 0.5, 0.0, 1.0);
    vec2 eased = rises * rises * (3.0 - 2.0 * rises);
    float cover = (eased.x - eased.y) * min(1.0, 2.0 * (band.y - band.x) * (band.y < 0.7 ? line.radius : radius) / texelMetres);
    float wear = smoothstep(-0.35, 0.35, 0.8 * broad - 0.45 * middling + 1.5 * fine.a);
    // Ruts fade out towards a road's end, and do not loop around it.
    float strength = (band.x > 0.0 ? line.strength : 1.0) * (1.0 - finish.y * wear) * pow(line.radius / radius, 0.3);
    cover *= finish.x * strength;

    vec2 metres = mix(onMap, vec2(aside, line.along), followsLine);
    Texel coat = sampleMaterial(materials[material], metres, shuffleAt(onMap), texelMetres);
    coat.slope = mix(coat.slope, mat2(right, line.forward) * coat.slope, followsLine);
    vec3 streak = noiseWithSlope(vec2(7.0 * aside + 0.6 * broad, 1.3 * broad + 0.25 * middling), -1, 13u) * finish.w * resolved(0.12);
    coat.colourAndRoughness.rgb *= 1.0 + 0.16 * streak.x + 0.07 * broad + 0.2 * crags(onMap, 128.0, texelMetres).a;
    // Scuffs that are larger than the texture's stones, and so still show where those have blurred away.
    vec4 scuffs = crags(onMap.yx + float(material), 3.2, 0.7 * texelMetres);
    coat.colourAndRoughness.rgb *= 1.0 + 0.42 * scuffs.a * min(materials[material].bump, 1.0);
    coat.height += 0.8 * scuffs.a;
    coat.slope += right * 0.22 * streak.y;

    ivec2 at = slotCorner + inPage;
    Texel under = unpackTexel(imageLoad(pageColours, at), imageLoad(pageReliefs, at));
    float winning = cover * exp2(HEIGHT_CONTRAST * (coat.height - under.height));
    Texel result = mixTexels(under, coat, winning / (winning + 1.0 - cover));
    vec2 steepness = 6.0 * rises * (1.0 - rises) / soft;
    result.slope += line.away / (distance + 1e-6) * finish.z * strength * (steepness.x - steepness.y);
    if (cover > 0.0) {
        storeTexel(inPage, result);
    }
}
