// Draws the shapes of heads, one in each channel: a plume, a spike, a daisy and a spider lily. Stems come from y = 0.
#include "common/noise.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(rgba8, binding = 0) writeonly uniform image2D heads;

const float SIDE = 128.0;

// How much a curved hair covers a place. It leaves `from` along `way`, and ends up pulled aside by `pull`.
float hair(vec2 place, vec2 from, vec2 way, vec2 pull, float halfWidth) {
    float nearest = 9.0;
    vec2 before = from;
    for (int step = 1; step <= 5; step++) {
        float t = float(step) / 5.0;
        vec2 change = from + way * t + pull * t * t - before;
        nearest = min(nearest, length(place - before - change * clamp(dot(place - before, change) / dot(change, change), 0.0, 1.0)));
        before += change;
    }
    return clamp((halfWidth - nearest) * SIDE + 0.5, 0.0, 1.0);
}

float plume(vec2 place) {
    float cover = hair(place, vec2(0.3, 0.0), vec2(0.0, 0.9), vec2(0.2, -0.1), 0.008);
    for (int i = 0; i < 13; i++) {
        vec2 dice = unitPair(mixBits(uint(i + 1)));
        float up = float(i) / 13.0;
        vec2 from = vec2(0.3 + 0.06 * up * up, 0.08 + 0.4 * up);
        vec2 way = vec2(0.42 * dice.x - 0.25, 0.6 + 0.14 * dice.y);
        vec2 pull = vec2(0.22 + 0.3 * dice.y, -0.2 - 0.12 * dice.y);
        // A thin rib in a haze of down.
        float strand = max(0.8 * hair(place, from, way, pull, 0.007), 0.3 * hair(place, from, way, pull, 0.03));
        cover += (1.0 - cover) * strand;
    }
    return cover * (0.8 + 0.4 * gradientNoise(place * vec2(40.0, 60.0), 2u));
}

float spider(vec2 place) {
    float cover = hair(place, vec2(0.5, 0.0), vec2(0.0, 0.3), vec2(0.0), 0.008);
    for (int i = 0; i < 18; i++) {
        vec2 dice = unitPair(mixBits(uint(i + 40)));
        float side = (float(i) + dice.x) / 9.0 - 1.0;
        // Long stamens sweep out and up, over short petals that curl back.
        cover = max(cover, hair(place, vec2(0.5 + 0.1 * side, 0.3), vec2(0.65 * side, 0.05), vec2(-0.27 * side, 0.35 + 0.25 * dice.y), 0.005));
        cover = max(cover, hair(place, vec2(0.5, 0.27), vec2(0.4 * side, 0.5 * dice.y + 0.15), vec2(-0.1 * side, -0.3 * dice.y - 0.14), 0.012));
    }
    return cover;
}

void main() {
    vec2 place = (vec2(gl_GlobalInvocationID.xy) + 0.5) / SIDE;
    float spike = clamp((0.22 - length(vec2(place.x - 0.5, 3.0 * max(abs(place.y - 0.45) - 0.3, 0.0)))) * 30.0, 0.0, 1.0);
    spike = max(spike, hair(place, vec2(0.5, 0.0), vec2(0.0, 1.0), vec2(0.0), 0.04));
    vec2 fromMiddle = place - 0.5;
    float petals = 0.2 + 0.27 * sqrt(abs(cos(5.5 * atan(fromMiddle.y, fromMiddle.x))));
    float daisy = clamp((petals - length(fromMiddle)) * SIDE, 0.0, 1.0);
    imageStore(heads, ivec2(gl_GlobalInvocationID.xy), vec4(plume(place), spike, daisy, spider(place)));
}
