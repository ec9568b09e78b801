// One vertex of a blade's strip. Before it changes to the next strip, every other rung moves onto the line between its
// neighbours, so nothing pops.
#include "grass/blade.glsl"

out vec4 first;
out vec3 second;

void main() {
    int segments = 8 >> list;
    int inBatch = int((float(gl_VertexID) + 0.5) / float(2 * segments + 1));
    int vertex = gl_VertexID - inBatch * (2 * segments + 1);
    Blade blade = readBlade(inBatch);
    float farness = blade.tipColourAndFarness.a;
    float t = float(vertex >> 1) / float(segments);
    float side = float(2 * (vertex & 1) - 1);
    float flattening = (vertex & 2) != 0 && segments > 1 ? blade.marks.x / float(segments * segments) : 0.0;
    vec3 bow = blade.tip - 2.0 * blade.control;
    vec3 middle = 2.0 * t * blade.control + (t * t + flattening) * bow;

    // A blade that is seen on edge is turned towards the eye, or it would vanish and the field would look thin.
    vec2 towardsEye = -normalize(blade.root.xz + 1e-4);
    vec2 face = blade.facing * (dot(blade.facing, towardsEye) < 0.0 ? -1.0 : 1.0);
    vec2 turned = normalize(face + towardsEye * (0.7 + 0.15 * length(blade.root)));
    vec3 across = vec3(-turned.y, 0.0, turned.x) * side;
    vec3 position = blade.root + middle + across * blade.halfWidth * (1.0 - t * t - flattening) - vec3(0.0, 0.03, 0.0) * (1.0 - t);
    gl_Position = blade.isReal ? clipFromEye * vec4(position, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);

    // It is shaded as if round, and more and more like the ground under it.
    vec3 normal = blade.ground + (vec3(face.x, 0.0, face.y) * (1.0 - 0.6 * t) + 0.55 * across * (1.0 - t)) * 1.15 * (1.0 - farness);
    // Roots lie in the shade of their neighbours.
    float open = mix(mix(0.0, 1.35, t), 0.93 + 0.25 * t, farness);
    vec3 root = mix(blade.colourAndSky.rgb, blade.tipColourAndFarness.rgb, t) * (0.42 + 0.58 * open);
    vec4 packedNormal;
    packSurface(Surface(root * root, blade.colourAndSky.a * min(open + 0.15, 1.0), normal, 1.0, SURFACE_SOLID), first, packedNormal);
    second = packedNormal.xyz;
}
