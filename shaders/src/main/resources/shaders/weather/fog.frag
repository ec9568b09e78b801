#include "common/directions.glsl"
#include "lighting/pixel.glsl"
#include "sky/daylight.glsl"
#include "weather/fog.glsl"

layout(binding = 7) uniform sampler2D shafts;

out vec4 light;

// Of the four nearest texels, those count most whose rays are as long as this one.
float litShare(float distanceMetres) {
    vec2 at = uv * vec2(textureSize(shafts, 0)) - 0.5;
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 4; i++) {
        ivec2 corner = ivec2(i & 1, i >> 1);
        vec2 found = texelFetch(shafts, clamp(ivec2(floor(at)) + corner, ivec2(0), textureSize(shafts, 0) - 1), 0).xy;
        vec2 nearness = 1.01 - abs(fract(at) - vec2(corner));
        sum += nearness.x * nearness.y / (0.1 + abs(found.y - log2(min(distanceMetres, 2500.0)))) * vec2(found.x, 1.0);
    }
    return sum.x / sum.y;
}

void main() {
    vec3 position = ownPosition();
    float distanceMetres = length(position);
    vec3 way = position / distanceMetres;
    float taken = 1.0 - exp(-fogDepth(way * min(distanceMetres, 30000.0)));
#ifdef HAS_SHAFTS
    float lit = litShare(distanceMetres);
#else
    // Near air is more often in shade than far air is, and all of it more often under a low sun.
    float lit = meanPassing * mix(0.3, 1.0, distanceMetres / (distanceMetres + 400.0)) * mix(0.45, 1.0, smoothstep(0.0, 0.3, lightDirection.y));
#endif
    float phase = 0.6 * forwardPhase(0.62, dot(way, lightDirection)) + 0.025;
    vec3 scattered = mix(groundLight, skyLight, 0.9) * 1.1 + directLight * lit * phase;
    light = vec4(scattered * taken, taken);
}
