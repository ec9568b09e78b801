// The one wind that moves grass, trees and particles; see Wind.java.
#include "common/frame.glsl"

// From 0 in a lull to 1 in a gust. Gusts are fronts that travel with the wind, and bend and break as they go.
float gustAt(vec2 world, float atSeconds) {
    vec2 place = vec2(dot(world, windWay) - windSpeed * atSeconds, dot(world, vec2(-windWay.y, windWay.x))) * gustsPerMetre * 6.2832;
    float bending = sin(0.41 * place.y + 0.23 * place.x);
    float swell = sin(0.31 * place.x - 0.27 * place.y + 1.3 * bending);
    return 0.5 + (0.33 + 0.05 * bending) * sin(place.x + 1.9 * bending + 1.1 * swell) + 0.12 * swell;
}

// Metres a second, along windWay.
float windAt(vec2 world, float atSeconds) {
    return windSpeed * (1.0 + windGusts * (2.0 * gustAt(world, atSeconds) - 1.0));
}
