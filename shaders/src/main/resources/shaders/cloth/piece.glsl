// The description of a piece of cloth; see ClothSimulation.java. Places are in metres from its origin, along the world's axes.
#include "common/fetch.glsl"

const int SIDE = 16;
const int MOST_CAPSULES = 6;
const int PIECE_TEXELS = 12 + 2 * MOST_CAPSULES;

const int BANNER = 0;
const int FLAG = 1;
const int AWNING = 2;
const int CLOAK = 3;

// An awning's front is lower than its back by this share of its length. Also in Poles.java.
const float AWNING_SLOPE = 0.2;

layout(binding = 24) uniform usamplerBuffer pieces;

struct Piece {
    int first; // Its first texel.
    vec3 origin; // From the eye.
    int firstParticle; // Their places, and then their velocities.
    vec3 size;
    int kind;
};

Piece readPiece(int index) {
    vec4 origin = fetchVec4(pieces, PIECE_TEXELS * index);
    vec4 size = fetchVec4(pieces, PIECE_TEXELS * index + 1);
    return Piece(PIECE_TEXELS * index, origin.xyz, 2 * SIDE * SIDE * int(origin.w), size.xyz, int(size.w));
}

vec4 pieceTexel(Piece piece, int index) {
    return fetchVec4(pieces, piece.first + index);
}

// Where a particle rests, in the piece's own axes.
vec3 restOf(Piece piece, ivec2 particle) {
    vec2 uv = vec2(particle) / float(SIDE - 1);
    vec2 plane = vec2(uv.x - 0.5, uv.y) * piece.size.xy;
    // A cloak goes round the neck, out over the shoulders, and then flares.
    float angle = (uv.x - 0.5) * mix(4.4, 3.0, smoothstep(0.0, 0.25, uv.y));
    vec2 radii = mix(vec2(0.42, 0.7), vec2(1.22, 1.4), smoothstep(0.0, 0.13, uv.y)) * piece.size.xz * (1.0 + 0.5 * uv.y);
    vec3 cloak = vec3(radii.x * sin(angle), 0.025 - plane.y * mix(0.25, 1.0, smoothstep(0.0, 0.36, uv.y)), -radii.y * cos(angle));
    vec3 awning = vec3(plane.x, -AWNING_SLOPE * plane.y, plane.y);
    // A sheet that is quite flat would never start to fold.
    vec3 sheet = vec3(plane.x, -plane.y, 0.01 * piece.size.x * sin(11.0 * uv.x + 3.0 * uv.y));
    return piece.kind == CLOAK ? cloak : piece.kind == AWNING ? awning : sheet;
}

// The nearest particle that is held.
ivec2 holderOf(Piece piece, ivec2 particle) {
    int row = piece.kind == AWNING && 2 * particle.y >= SIDE ? SIDE - 1 : piece.kind == CLOAK ? min(particle.y, 2) : 0;
    return piece.kind == FLAG ? ivec2(0, particle.y) : ivec2(particle.x, row);
}
