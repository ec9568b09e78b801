// Fills a page with the ground's materials, blended by height.
#include "common/instance.glsl"
#include "pages/materials.glsl"
#include "pages/mottle.glsl"

// The materials that any of the samples holds.
layout(binding = 7) uniform usamplerBuffer present;

// For each of a tile's samples under the page: its height, its relief, four materials and their weights.
layout(binding = 3) uniform usamplerBuffer samples;

uniform int samplesAcross;
uniform vec3 cornerAndCells; // The page's corner from the first sample, and its side, in cells.
uniform int presentCount;

const float LAST_TEXEL = 127.0;

struct Place {
    float height;
    vec3 normal;
    vec4 materials; // The strongest first.
    vec4 weights;
};

void rank(inout Place place, float material, float weight) {
    bvec4 beats = greaterThan(vec4(weight), place.weights);
    bvec4 isPushed = bvec4(false, beats.xyz);
    place.materials = mix(mix(place.materials, vec4(material), beats), place.materials.xxyz, isPushed);
    place.weights = mix(mix(place.weights, vec4(weight), beats), place.weights.xxyz, isPushed);
}

Place placeAt(ivec2 texel) {
    vec2 inCells = cornerAndCells.xy + vec2(texel) * (cornerAndCells.z / LAST_TEXEL);
    ivec2 cell = min(ivec2(inCells), samplesAcross - 2);
    vec2 f = inCells - vec2(cell);
    vec4 shares = vec4(1.0 - f.x, f.x, 1.0 - f.x, f.x) * vec4(1.0 - f.y, 1.0 - f.y, f.y, f.y);
    Place place = Place(0.0, vec3(0.0), vec4(0.0), vec4(0.0));
    vec4 held[4];
    vec4 weights[4];
    for (int corner = 0; corner < 4; corner++) {
        uvec4 words = texelFetch(samples, (cell.y + corner / 2) * samplesAcross + cell.x + corner % 2);
        place.height += shares[corner] * uintBitsToFloat(words.x);
        place.normal.xz += shares[corner] * (unpackBytes(words.y).xy * (255.0 / 127.0) - 1.0);
        held[corner] = vec4(ivec4(words.z, words.z >> 8, words.z >> 16, words.z >> 24) & 255);
        weights[corner] = shares[corner] * unpackBytes(words.w);
    }
    place.normal.y = sqrt(max(0.0, 1.0 - dot(place.normal.xz, place.normal.xz)));
    for (int i = 0; i < presentCount; i++) {
        vec4 material = vec4(texelFetch(present, i).x);
        vec4 sum = vec4(0.0);
        for (int corner = 0; corner < 4; corner++) {
            sum += mix(vec4(0.0), weights[corner], equal(held[corner], material));
        }
        rank(place, material.x, dot(sum, vec4(1.0)));
    }
    // Three are drawn, and the third has faded to nothing by the time that the fourth overtakes it.
    place.weights.xyz += vec3(1e-4, 0.0, 0.0) - place.weights.w;
    return place;
}

// The two directions along which textures are laid: flat, or upright on a cliff. The seam wanders, which hides it.
mat2x3 projection(vec3 normal, float wander) {
    vec3 facing = abs(normal) + vec3(wander, 0.12 - wander, 0.0);
    bool isUpright = facing.y < max(facing.x, facing.z);
    return mat2x3(
        isUpright && facing.x > facing.z ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0),
        isUpright ? vec3(0.0, -1.0, 0.0) : vec3(0.0, 0.0, 1.0));
}

void main() {
    ivec2 inPage = ivec2(gl_GlobalInvocationID.xy);
    Place place = placeAt(inPage);
    vec2 onMap = pageCorner + vec2(inPage) * texelMetres;
    vec3 world = vec3(onMap.x, place.height, onMap.y);
    mat2x3 axes = projection(place.normal, 0.07 * wrappedNoise(onMap + place.height, 11, 3u));
    vec2 metres = world * axes;
    float footprint = texelMetres / max(place.normal.y, 1.0 / MOST_STRETCH);
    vec4 small = crags(metres, CRAG_METRES.x, footprint);
    vec4 middling = crags(metres, CRAG_METRES.y, footprint);
    vec4 large = crags(metres, CRAG_METRES.z, footprint);
    Shuffle shuffle = shuffleAt(metres);

    Texel blend = Texel(vec4(0.0), vec2(0.0), 0.0, 0.0);
    float cragShare = 0.0;
    float total = 0.0;
    for (int i = 0; i < min(presentCount, 3); i++) {
        Material material = materials[int(place.materials.x)];
        Texel texel = sampleMaterial(material, metres, shuffle, footprint);
        // Each texture rises and falls in patches of its own. Materials that share one, as grasses do, mix evenly.
        vec3 own = fract(material.layer * vec3(0.618, 0.382, 0.755) + vec3(0.1, 0.8, 0.4)) - 0.5;
        float patches = dot(own, vec3(1.1 * small.a, 1.5 * middling.a, 1.5 * middling.r));
        // A trace of something stays a trace, however high it stands.
        float weight = place.weights.x * min(1.0, 0.05 + 3.0 * place.weights.x) * exp2(HEIGHT_CONTRAST * (texel.height - 0.5 + patches));
        total += weight;
        blend = mixTexels(blend, texel, weight / total);
        cragShare = mix(cragShare, material.crags, weight / total);
        place.materials = place.materials.yzwx;
        place.weights = place.weights.yzwx;
    }

    float rockShade = 0.6 * middling.r + 0.3 * small.r + 0.4 * large.r;
    vec3 colour = blend.colourAndRoughness.rgb;
    blend.colourAndRoughness.rgb = mix(mottled(colour, vec3(small.a, middling.a, large.a)), colour * (1.0 + rockShade), cragShare);
    vec2 slope = blend.slope + (1.8 * middling.gb + 1.1 * small.gb + 1.2 * large.gb) * mix(0.1, 1.0, cragShare);
    blend.slope = (axes * slope) * groundAxes(place.normal);
    storeTexel(inPage, blend);
}
