// One drop runs downhill, takes up ground where it speeds up and drops it where it slows. The ground stands still
// meanwhile and the sums are integers, so the order of the drops does not matter.
#include "common/hash.glsl"
#include "erosion/ground.glsl"

uniform int shower;

const int STEPS = 48;
const float INERTIA = 0.25;
const float CAPACITY = 1.6;
const float EROSION = 0.12;
const float DEPOSITION = 0.15;

// In cells.
float heightAt(ivec2 cell) {
    return (read(GROUND, cell) + read(CHANGE, cell)) / spacingMetres();
}

void add(int plane, ivec2 cell, vec2 fraction, float value) {
    vec4 shares = vec4(1.0 - fraction.x, fraction.x, 1.0 - fraction.x, fraction.x) * vec4(vec2(1.0 - fraction.y), fraction.yy);
    for (int corner = 0; corner < 4; corner++) {
        atomicAdd(words[indexOf(plane, cell + ivec2(corner & 1, corner >> 1))], int(value * shares[corner]));
    }
}

void main() {
    uint bits = hashCell(window.xy + 3 * ownCell(), uint(dabIndex * 8 + shower));
    vec2 place = 3.0 * (vec2(ownCell()) + unitPair(bits));
    float water = read(WEIGHT, ivec2(place));
    vec2 way = vec2(0.0);
    float load = 0.0;
    for (int step = 0; step < STEPS && water > 0.0; step++) {
        ivec2 cell = ivec2(floor(place));
        vec2 fraction = fract(place);
        vec4 corners = vec4(heightAt(cell), heightAt(cell + ivec2(1, 0)), heightAt(cell + ivec2(0, 1)), heightAt(cell + 1));
        vec2 rise = mix(vec2(corners.y - corners.x, corners.z - corners.x), vec2(corners.w - corners.z, corners.w - corners.y), fraction.yx);
        way = mix(-rise / (length(rise) + 1e-4), way, INERTIA);
        float fall = -dot(rise, way);
        float spare = CAPACITY * water * clamp(fall, 0.0, 1.0) - load;
        float taken = spare * (spare > 0.0 ? EROSION : DEPOSITION);
        load += taken;
        add(CARRIED, cell, fraction, -taken * FIXED_POINT);
        atomicAdd(words[indexOf(WATER, ivec2(place + 0.5))], int(256.0 * min(water, read(WEIGHT, cell)) * smoothstep(0.0, 0.03, fall)));
        place += way / max(length(way), 0.5);
    }
}
