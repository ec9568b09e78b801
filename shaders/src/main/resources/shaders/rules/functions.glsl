// The rule language's inputs and functions, followed by the compiled rules. All give a number for any input.
#include "common/noise.glsl"
#include "derive/site.glsl"
#include "growth/cells.glsl"

layout(std140, binding = 5) uniform RuleNumbers {
    vec4 numbers[1024];
};

uniform int canopyTiers;

const int MOST_OCTAVES = 8;

// What a rule's result counts as: 0 to 1, and 0 if it overflowed into not being a number.
float rule_share(float value) {
    return value > 0.0 ? min(value, 1.0) : 0.0;
}

float rule_divide(float a, float b) {
    return b == 0.0 ? 0.0 : a / b;
}

float rule_remainder(float a, float b) {
    return b == 0.0 ? 0.0 : a - b * floor(a / b);
}

float rule_power(float base, float exponent) {
    bool isWhole = exponent == floor(exponent);
    float signOfPower = base > 0.0 ? 1.0 : (isWhole ? 1.0 - 2.0 * mod(exponent, 2.0) : 0.0);
    return base == 0.0 ? float(exponent == 0.0) : signOfPower * pow(abs(base), exponent);
}

float rule_ramp(Site site, float value, float from, float to) {
    return from == to ? float(value >= to) : clamp((value - from) / (to - from), 0.0, 1.0);
}

float rule_smooth(Site site, float value, float from, float to) {
    float t = rule_ramp(site, value, from, to);
    return t * t * (3.0 - 2.0 * t);
}

float rule_band(Site site, float value, float low, float high, float fade) {
    float outside = max(low - value, value - high);
    return rule_smooth(site, -outside, -abs(fade), 0.0);
}

float rule_if(Site site, float condition, float then, float otherwise) {
    return condition > 0.0 ? then : otherwise;
}

float rule_mix(Site site, float a, float b, float share) {
    return a + (b - a) * share;
}

float rule_clamp(Site site, float value, float low, float high) {
    return min(max(value, low), high);
}

float rule_min(Site site, float a, float b) {
    return min(a, b);
}

float rule_max(Site site, float a, float b) {
    return max(a, b);
}

float rule_abs(Site site, float value) {
    return abs(value);
}

float rule_floor(Site site, float value) {
    return floor(value);
}

float rule_sqrt(Site site, float value) {
    return sqrt(max(value, 0.0));
}

float rule_sin(Site site, float angle) {
    return sin(radians(mod(angle + 180.0, 360.0) - 180.0));
}

float rule_cos(Site site, float angle) {
    return rule_sin(site, angle + 90.0);
}

uint noiseSeed(float seed) {
    return mixBits(worldSeed + uint(int(seed)) * 0x632BE5ABu);
}

// The weighted mean of some octaves, of the noise itself or of its magnitude.
float octaveMean(Site site, float size, float octaves, float seed, bool folded) {
    vec2 position = siteMetres(site) / max(abs(size), 0.5);
    int count = int(clamp(octaves, 1.0, float(MOST_OCTAVES)));
    float sum = 0.0;
    float weight = 1.0;
    for (int octave = 0; octave < count; octave++) {
        // Turning each octave hides the lattice.
        position = vec2(0.8 * position.x + 0.6 * position.y, 0.8 * position.y - 0.6 * position.x) + 0.37;
        float value = gradientNoise(position, noiseSeed(seed) + uint(octave));
        sum += weight * (folded ? abs(value) : value);
        position *= 2.0;
        weight *= 0.5;
    }
    return sum / (2.0 - 2.0 * weight);
}

float rule_noise(Site site, float size, float octaves, float seed) {
    return clamp(0.5 + 0.8 * octaveMean(site, size, octaves, seed, false), 0.0, 1.0);
}

float rule_ridged(Site site, float size, float octaves, float seed) {
    return clamp(1.0 - 1.6 * octaveMean(site, size, octaves, seed, true), 0.0, 1.0);
}

float rule_cells(Site site, float size, float seed) {
    return min(cellDistances(siteMetres(site) / max(abs(size), 0.5), -1, noiseSeed(seed)).x, 1.0);
}

float rule_x(Site site) {
    return siteMetres(site).x;
}

float rule_z(Site site) {
    return siteMetres(site).y;
}

float rule_height(Site site) {
    return site.landform.x - seaLevel;
}

float rule_altitude(Site site) {
    return clamp((site.landform.x - lowestLand) / max(highestLand - lowestLand, 1.0), 0.0, 1.0);
}

// A polynomial good to a thousandth of a degree, and ten times as fast as a software driver's atan.
float rule_slope(Site site) {
    float rise = length(site.landform.yz);
    float t = min(rise, 1.0) / max(rise, 1.0);
    float s = t * t;
    float angle = degrees(t * (0.999866 + s * (-0.3302995 + s * (0.180141 + s * (-0.085133 + s * 0.0208351)))));
    return rise > 1.0 ? 90.0 - angle : angle;
}

float rule_aspect(Site site) {
    vec2 rise = site.landform.yz;
    return rise == vec2(0.0) ? 0.0 : mod(degrees(atan(-rise.x, rise.y)), 360.0);
}

float rule_curvature(Site site) {
    return site.landform.w;
}

float rule_moisture(Site site, float flow) {
    vec2 rise = site.landform.yz;
    float hollow = clamp(-1.2 * rule_curvature(site), -0.3, 0.35);
    float shade = 0.35 * rise.y * inversesqrt(1.0 + dot(rise, rise));
    float shore = 0.3 * rule_ramp(site, rule_height(site), 8.0, 0.0);
    return clamp(0.5 + 0.35 * rule_share(flow) + hollow + shade + shore - 0.15 * min(length(rise), 1.5), 0.0, 1.0);
}

float rule_way(float nearness) {
    return WAY_REACH - nearness;
}

float rule_canopy(Site site) {
    return canopyOver(site.ticks, canopyTiers);
}

#include "generated"
