#include "cloth/piece.glsl"

layout(binding = 25) uniform usamplerBuffer particles;

uniform mat4 clipFromEye;
uniform int pieceIndex;

out vec3 normal;
out vec2 metres; // From the middle of its top edge.
flat out vec3 sizeAndKind;
flat out vec3 colour;
flat out vec3 trim;

vec3 placeOf(Piece piece, ivec2 particle) {
    ivec2 inside = clamp(particle, 0, SIDE - 1);
    return fetchVec4(particles, piece.firstParticle + inside.y * SIDE + inside.x).xyz;
}

void main() {
    Piece piece = readPiece(pieceIndex);
    ivec2 own = ivec2(gl_VertexID % SIDE, gl_VertexID / SIDE);
    gl_Position = clipFromEye * vec4(piece.origin + placeOf(piece, own), 1.0);
    normal = cross(placeOf(piece, own + ivec2(0, 1)) - placeOf(piece, own - ivec2(0, 1)), placeOf(piece, own + ivec2(1, 0)) - placeOf(piece, own - ivec2(1, 0)));
    normal /= length(normal) + 1e-12;
    vec2 size = piece.size.xy * vec2(piece.kind == CLOAK ? 4.5 : 1.0, 1.0);
    metres = (vec2(own) / float(SIDE - 1) - vec2(0.5, 0.0)) * size;
    sizeAndKind = vec3(size, piece.kind);
    colour = pieceTexel(piece, 4).rgb;
    trim = pieceTexel(piece, 5).rgb;
}
