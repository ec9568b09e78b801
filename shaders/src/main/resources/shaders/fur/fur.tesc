// Each triangle gets strands by its area. Those that face away, or lie beyond the fur's reach, get none.
#include "fur/root.glsl"

layout(vertices = 3) out;

in Root corner[];
out Root control[];

void main() {
    control[gl_InvocationID] = corner[gl_InvocationID];
    if (gl_InvocationID == 0) {
        float area = 0.5 * length(cross(corner[1].position - corner[0].position, corner[2].position - corner[0].position));
        float metres = length(corner[0].position);
        float facing = dot(corner[0].normal + corner[1].normal + corner[2].normal, corner[0].position) / (3.0 * metres);
        float share = facing > 0.35 ? 0.0 : 1.0 - smoothstep(0.3 * fur.z, fur.z, metres);
        // The fraction decides for a triangle that is too small for one strand.
        float chance = fract(dot(corner[0].rest + 2.0 * corner[1].rest + 3.0 * corner[2].rest, vec3(131.7, 277.3, 419.1)) + 0.618 * corner[0].copy);
        gl_TessLevelOuter[0] = min(floor(area * fur.y * share + chance), 64.0);
        gl_TessLevelOuter[1] = metres < 0.3 * fur.z ? 2.0 : 1.0;
    }
}
