// A card at the tip of a stem. A plume or a spike carries on along it, and a flower faces the eye and the sky.
#include "grass/blade.glsl"
#include "grass/types.glsl"

out vec2 uv;
flat out vec4 first;
flat out vec4 second;
flat out vec4 channel;
flat out float mipLevel;

const float HEAD_TEXELS = 128.0;

// For each shape: its width for its length, and how much of it lies beyond the tip.
const vec4 WIDTHS = vec4(0.46, 0.3, 1.0, 1.15);
const vec4 OVERHANGS = vec4(0.85, 0.5, 0.5, 0.8);

void main() {
    Blade blade = readBlade(gl_VertexID >> 2);
    vec4 head = grassType(uint(blade.marks.w * 255.0 + 0.5), HEAD_COLOUR_AND_SHAPE);
    channel = vec4(equal(vec4(head.w), vec4(0.0, 1.0, 2.0, 3.0)));
    uv = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
    vec3 tip = blade.root + blade.tip;
    vec3 away = normalize(tip);
    vec3 stem = normalize(blade.tip - blade.control + vec3(0.0, 0.3, 0.0) * length(blade.tip));
    vec3 flatAway = normalize(vec3(away.x, 0.0, away.z) + 1e-4);
    vec3 along = normalize(mix(stem, flatAway, dot(channel, vec4(0.0, 0.0, 0.5, 0.25))));
    vec3 across = normalize(cross(away, along) + 1e-4);
    // A plume droops to the side that its stem leans to.
    across *= dot(across, blade.tip) < 0.0 ? -1.0 : 1.0;
    // Plumes are seen from all sides, and so at all widths.
    across *= 1.0 - 0.55 * channel.x * fract(7.0 * blade.marks.z);
    float size = blade.marks.y * LARGEST_HEAD_METRES;
    vec3 position = tip + size * (along * (uv.y - 1.0 + dot(channel, OVERHANGS)) + across * (uv.x - 0.5 + 0.2 * channel.x) * dot(channel, WIDTHS));
    gl_Position = blade.isReal ? clipFromEye * vec4(position, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);

    float pixelMetres = 2.0 * length(viewDown) / frameSize.y * length(tip);
    mipLevel = log2(HEAD_TEXELS * pixelMetres / (size + 1e-4)) + 0.4 + sharpening();
    float farness = blade.tipColourAndFarness.a;
    vec3 root = mix(head.rgb * (0.8 + 0.26 * blade.marks.z), blade.colourAndSky.rgb, farness * farness * farness);
    vec3 normal = blade.ground + 0.3 * vec3(blade.facing.x, 0.0, blade.facing.y) * (1.0 - farness);
    packSurface(Surface(root * root, blade.colourAndSky.a, normal, 1.0, SURFACE_SOLID), first, second);
}
