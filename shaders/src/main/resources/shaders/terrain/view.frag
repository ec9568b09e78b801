// The ground as a diagram; see ViewMode.
#include "common/gbuffer.glsl"
#include "common/ramps.glsl"
#include "terrain/maps.glsl"

const int SLOPE = 2;
const int CONTOURS = 3;
const int TILE_GRID = 5;
const int WIREFRAME = 6;

uniform int viewMode;

in vec3 gridAndLevel;

layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;

// 1 on lines at the whole numbers of a value. They fade where they would crowd together.
float lines(float value, float widthPixels) {
    float perPixel = fwidth(value) + 1e-7;
    float away = abs(fract(value + 0.5) - 0.5) / perPixel;
    // Level ground that lies just on a line is not all line.
    return clamp(0.5 * widthPixels + 0.5 - away, 0.0, 1.0) * smoothFall(0.15, 0.45, perPixel) * step(2e-6, perPixel);
}

// Green where one can build, yellow where one can walk, red where one must climb.
vec3 slopeColour(float angle) {
    vec3 colour = mix(vec3(0.05, 0.2, 0.12), vec3(0.16, 0.3, 0.05), smoothstep(3.0, 12.0, angle));
    colour = mix(colour, vec3(0.5, 0.4, 0.04), smoothstep(15.0, 25.0, angle));
    colour = mix(colour, vec3(0.48, 0.06, 0.03), smoothstep(30.0, 40.0, angle));
    return mix(colour, vec3(0.14, 0.02, 0.2), smoothstep(45.0, 60.0, angle));
}

void main() {
    vec4 relief;
    vec4 colour;
    readMaps(relief, colour);
    vec3 normal = normalOf(relief);
    vec3 world = positionAndOutside.xyz + eye;
    vec3 albedo = colour.rgb * colour.rgb;
    if (viewMode == SLOPE) {
        albedo = slopeColour(degrees(acos(normal.y)));
    } else if (viewMode == CONTOURS) {
        // A little off the round heights, at which levelled ground would be all line.
        float y = world.y + 0.03;
        float ink = max(max(0.3 * lines(y / 2.0, 0.7), 0.7 * lines(y / 10.0, 1.0)), lines(y / 50.0, 2.0));
        albedo = mix(vec3(0.3, 0.28, 0.22), vec3(0.06, 0.02, 0.005), max(ink, lines(y / 250.0, 3.0)));
    } else if (viewMode == TILE_GRID) {
        vec2 tiles = world.xz / 200.0;
        albedo = mix(albedo, vec3(0.8, 0.7, 0.25), max(lines(tiles.x, 1.5), lines(tiles.y, 1.5)));
    } else if (viewMode == WIREFRAME) {
        vec2 grid = gridAndLevel.xy;
        vec3 ink = 0.35 + 0.3 * cos(gridAndLevel.z * 1.3 + vec3(0.0, 2.1, 4.2));
        albedo = mix(vec3(0.025), ink, max(max(lines(grid.x, 0.8), lines(grid.y, 0.8)), 0.5 * lines(grid.x - grid.y, 0.6)));
    }
    cutHoles(relief);
    packSurface(Surface(albedo, 1.0, normal, ROUGHEST, SURFACE_SOLID), first, second);
}
