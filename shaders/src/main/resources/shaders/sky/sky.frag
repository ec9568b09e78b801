#include "common/ramps.glsl"
#include "sky/cover.glsl"
#include "sky/daylight.glsl"
#include "sky/night.glsl"
#include "sky/table.glsl"

layout(binding = 1) uniform sampler2D cloudLayer;

in vec2 uv;

out vec4 light;

void main() {
    vec3 way = normalize(viewRay(uv));
    vec3 sky = skyColour(way);
    float pixelRadians = 2.0 * length(viewDown) / frameSize.y;
    float clearness = smoothstep(0.0, 0.12, way.y);
#ifdef SHOWS_MOON
    vec4 ball = moon(way, pixelRadians);
#else
    vec4 ball = vec4(0.0);
#endif
    sky += ball.rgb * mix(0.3, 1.0, clearness);
#ifdef SHOWS_STARS
    sky += stars(way, pixelRadians) * (1.0 - ball.a) * clearness;
#endif
    // The sun's disc, in the glare that an eye or a lens puts around it.
    float offCentre = max(1.0 - dot(way, lightDirection), 0.0);
    float isSun = float(lightDirection == sunDirection);
    vec3 disc = directLight * (isSun * 40.0 * smoothFall(2e-5, 5e-5, offCentre) + mix(0.5, 2.2, isSun) / (1.0 + offCentre * 9000.0));
#ifdef HAS_CLOUDS
    vec4 clouds = textureLod(cloudLayer, uv, 0.0);
    sky = sky * clouds.a + clouds.rgb / SKY_TABLE_SCALE;
    disc *= clouds.a * clouds.a;
#endif
    // The last degrees take the haze's own colour, so that far land and sea melt into the sky.
    sky = mix(horizonColour(way), sky, smoothstep(0.0, 0.07, way.y));
    light = vec4(mix(sky + disc, vec3(1.0), skyIsWhite), 1.0);
}
