// Makes a card for each impostor, facing the eye or the light.
#include "common/gbuffer.glsl"
#include "common/instance.glsl"
#include "models/extents.glsl"
#include "models/impostor.glsl"
#include "models/atlas_regions.glsl"
#include "models/sway.glsl"

const int BATCH = 256;
const int PER_ROW = 1024;

layout(binding = 3) uniform usampler2D impostorInstances;

uniform mat4 clipFromEye;
uniform vec3 fixedFacing; // Zero for the camera.

out vec3 uvAndSky;
flat out vec4 squareAndFade;
flat out vec3 surfaceSquare;
flat out vec3 facing;
flat out vec4 tintAndKind;

void main() {
    int count = int(texelFetch(impostorInstances, ivec2(0), 0).x);
    int wanted = gl_InstanceID * BATCH + (gl_VertexID >> 2);
    int index = min(wanted, count - 1);
    ivec2 at = ivec2(2 * (index % PER_ROW), 1 + index / PER_ROW);
    vec4 placed = uintBitsToFloat(texelFetch(impostorInstances, at, 0));
    uvec4 look = texelFetch(impostorInstances, at + ivec2(1, 0), 0);
    vec4 extent = extentOf(instanceModel(look.xyz));
    vec2 traits = traitsOf(instanceModel(look.xyz)).xy;
    vec3 view = unpackView(look.w);
    float widening = view.x;
    // One far tree stands for several. It sinks to its crown, which would float on a trunk too thin to see.
    float raised = mix(0.35, 1.0, 1.0 / max(widening, 1.0));
    vec3 centre = placed.xyz + instanceUp(look.xyz) * extent.y * placed.w * raised;
    facing = fixedFacing == vec3(0.0) ? -normalize(centre) : fixedFacing;

    // The cards that fill up the last batch have no size.
    vec2 halfSize = impostorHalfSize(extent, facing.y) * (wanted < count ? placed.w : 0.0);
    halfSize *= vec2(widening, mix(1.0, widening, facing.y * facing.y));
    vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
    vec2 offset = (corner * 2.0 - 1.0) * vec2(1.0, -1.0) * halfSize;
    float tall = (extent.y + extent.z) * placed.w;
    vec2 sway = swayOf(placed.xyz, tall, instanceYaw(look.xyz)) * traits.x;
    centre.xz += sway * max(0.8 * tall * mix(1.0 - corner.y, 0.6, abs(facing.y)), 0.0);
    // Forward a little, so that the card of a low, wide thing is not half buried.
    float forward = fixedFacing == vec3(0.0) ? 0.4 * extent.x * placed.w : 0.0;
    gl_Position = clipFromEye * vec4(centre + impostorBasis(facing) * vec3(offset, forward), 1.0);

    float sky = skyAbove(view.y, 1.3 * extent.y * placed.w + offset.y * (1.0 - abs(facing.y)));
    float yaw = instanceYaw(look.xyz);
    float turn = floor(fract(atan(facing.x, facing.z + 1e-6) / radians(360.0) - yaw + 0.5 / IMPOSTOR_VIEWS) * IMPOSTOR_VIEWS);
    float stagger = 0.2 + 0.6 * fract(yaw * 16.0);
    float row = clamp(floor(asin(clamp(facing.y, 0.0, 1.0)) / ELEVATION_STEP + stagger), 0.0, IMPOSTOR_VIEWS - 1.0);
    uvAndSky = vec3((vec2(turn, row) + corner) / IMPOSTOR_VIEWS, sky);
    squareAndFade = vec4(squareOf(int(traits.y)), view.z);
    surfaceSquare = squareOf(int(traits.y) + 1);
    int leafKind = extent.w * placed.w > 3.5 ? SURFACE_FAR_LEAF : SURFACE_LEAF;
    tintAndKind = vec4(instanceTint(look.xyz), traits.x > 0.5 ? leafKind : SURFACE_FAR_SOLID);
}
