// Sums the sky's table into the few colours that lighting needs; see daylight.glsl.
#include "sky/air.glsl"
#include "sky/table.glsl"

layout(local_size_x = 1) in;

layout(std430, binding = 0) writeonly buffer Daylight {
    vec4 results[5];
};

void main() {
    const int SAMPLES = 64;
    vec3 sky = vec3(0.0);
    for (int i = 0; i < SAMPLES; i++) {
        float out2 = (float(i) + 0.5) / float(SAMPLES);
        float angle = float(i) * 2.399963;
        sky += skyColour(vec3(cos(angle) * sqrt(out2), sqrt(1.0 - out2), sin(angle) * sqrt(out2))) / float(SAMPLES);
    }
    vec3 source = dot(lightDirection, sunDirection) > 0.0 ? vec3(1.0) : MOONLIGHT;
    vec3 direct = source * transmittance(OBSERVER, lightDirection);
    vec3 level = direct * (0.3 + 0.45 * max(lightDirection.y, 0.0)) / PI + sky;
    // The eye makes up for most of the dimming at dusk, but not for the night.
    float exposure = min(1.8 * pow(dot(level, vec3(0.25, 0.65, 0.1)) + 1e-5, -0.78), 110.0);
    vec2 sunward = normalize(sunDirection.xz + 1e-6);
    results[0] = vec4(direct, exposure);
    results[1] = vec4(sky, 0.0);
    results[2] = vec4(skyColour(vec3(sunward.x, 0.0, sunward.y)), 0.0);
    results[3] = vec4(skyColour(vec3(-sunward.y, 0.0, sunward.x)), 0.0);
    results[4] = vec4(skyColour(vec3(-sunward.x, 0.0, -sunward.y)), 0.0);
}
