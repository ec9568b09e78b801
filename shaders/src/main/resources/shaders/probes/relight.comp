// Turns what probes keep into the light of this hour. It is stored as exposed, so a probe that lags a frame is nearly right.
#include "probes/bounce.glsl"
#include "probes/transfer.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

// The light from above and from below; their alphas say how much more comes from the east, and from the south.
layout(rgba16f, binding = 0) writeonly uniform image3D upperLight;
layout(rgba16f, binding = 1) writeonly uniform image3D lowerLight;

uniform ivec4 firstAndStrideAndRows;

void main() {
    int rows = firstAndStrideAndRows.w;
    ivec2 own = ivec2(gl_GlobalInvocationID.x, int(gl_GlobalInvocationID.y) % rows);
    ivec3 probe = ivec3((firstAndStrideAndRows.xy + own * firstAndStrideAndRows.z) & (PROBE_SIDE - 1), int(gl_GlobalInvocationID.y) / rows);
    Transfer transfer = transfers[probeIndex(probe)];
    vec3 upper = skyLight * transfer.sky.x + transfer.upperColour.rgb * lightOn(transfer.upperNormal.xyz);
    vec3 lower = transfer.lowerColour.rgb * lightOn(transfer.lowerNormal.xyz);
    vec2 tilt = clamp(1.2 * transfer.sky.yz / (transfer.sky.x + 0.25), -0.5, 0.5);
    imageStore(upperLight, probe, vec4(upper * exposure, tilt.x));
    imageStore(lowerLight, probe, vec4(lower * exposure, tilt.y));
}
