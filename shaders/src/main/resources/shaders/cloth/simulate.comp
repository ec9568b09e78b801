// Position-based cloth. A work group moves one piece, and an invocation one particle. Each particle is also tied to the nearest
// one that is held, so that a few rounds suffice and no wind can stretch it.
#include "cloth/piece.glsl"
#include "common/wind.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

layout(std430, binding = 0) buffer Particles {
    vec4 particles[];
};

const float STEP_SECONDS = 1.0 / 60.0;
const int ROUNDS = 5;
const float FASTEST = 25.0;
const int LINKS = 8;
const ivec2 NEIGHBOURS[LINKS] = ivec2[](ivec2(1, 0), ivec2(-1, 0), ivec2(0, 1), ivec2(0, -1), ivec2(1, 1), ivec2(-1, -1), ivec2(1, -1), ivec2(-1, 1));

shared vec3 places[SIDE * SIDE];

int indexOf(ivec2 particle) {
    ivec2 inside = clamp(particle, 0, SIDE - 1);
    return inside.y * SIDE + inside.x;
}

void publish(ivec2 own, vec3 place) {
    barrier();
    places[indexOf(own)] = place;
    barrier();
}

// 0 is the frame of the last step before, and 1 that of now.
vec3 placed(Piece piece, vec3 rest, int which) {
    return vec4(rest, 1.0) * mat3x4(pieceTexel(piece, 6 + 3 * which), pieceTexel(piece, 7 + 3 * which), pieceTexel(piece, 8 + 3 * which));
}

// The one wind, with the eddies that make cloth ripple. A cloak is in its wearer's lee, and a banner is of heavy cloth.
vec3 airAt(Piece piece, vec3 place, float atSeconds) {
    float speed = windAt(pieceTexel(piece, 3).zw + place.xz, atSeconds) * (piece.kind == CLOAK ? 0.35 : piece.kind == BANNER ? 0.45 : 1.0);
    vec3 air = vec3(windWay.x, 0.0, windWay.y) * speed - 0.8 * pieceTexel(piece, 2).xyz;
    float strength = length(air);
    float along = dot(place, air) / (strength + 1e-3);
    vec3 eddies = sin(vec3(4.1, 5.3, 3.3) * along - vec3(7.0, 9.3, 11.1) * atSeconds + 2.3 * place.yzx + pieceTexel(piece, 3).z);
    return air + 0.3 * strength * eddies;
}

vec3 outsideOfBodies(Piece piece, vec3 place) {
    for (int i = 0; i < MOST_CAPSULES; i++) {
        vec4 from = pieceTexel(piece, 12 + 2 * i);
        vec3 axis = pieceTexel(piece, 13 + 2 * i).xyz - from.xyz;
        vec3 away = place - from.xyz;
        away -= axis * clamp(dot(away, axis) / (dot(axis, axis) + 1e-9), 0.0, 1.0);
        place += away * max(from.w / (length(away) + 1e-6) - 1.0, 0.0);
    }
    return vec3(place.x, max(place.y, pieceTexel(piece, 2).w), place.z);
}

void main() {
    Piece piece = readPiece(int(gl_WorkGroupID.x));
    ivec2 own = ivec2(gl_LocalInvocationID.xy);
    int steps = int(pieceTexel(piece, 3).x);
    bool isFresh = pieceTexel(piece, 3).y != 0.0;
    vec3 rest = restOf(piece, own);
    vec3 holder = restOf(piece, holderOf(piece, own));
    float slack = piece.kind == AWNING ? 1.015 : 1.0;
    float tether = distance(rest, holder) * (slack + 0.02);
    float lengths[LINKS];
    for (int i = 0; i < LINKS; i++) {
        lengths[i] = slack * distance(rest, restOf(piece, clamp(own + NEIGHBOURS[i], 0, SIDE - 1)));
    }
    int at = piece.firstParticle + indexOf(own);
    vec3 holderBefore = placed(piece, holder, 0);
    vec3 holderNow = placed(piece, holder, 1);
    vec3 place = isFresh ? placed(piece, rest, 1) : particles[at].xyz;
    vec3 velocity = isFresh ? vec3(0.0) : particles[at + SIDE * SIDE].xyz;
    for (int tick = 1; tick <= steps; tick++) {
        publish(own, place);
        vec3 normal = cross(places[indexOf(own + ivec2(1, 0))] - places[indexOf(own - ivec2(1, 0))], places[indexOf(own + ivec2(0, 1))] - places[indexOf(own - ivec2(0, 1))]);
        normal /= length(normal) + 1e-12;
        vec3 relative = airAt(piece, place, seconds - float(steps - tick) * STEP_SECONDS) - velocity;
        // Each is a share of the difference, so that no gale overshoots.
        float across = dot(relative, normal);
        velocity += normal * across * min(STEP_SECONDS * (1.5 + 1.6 * abs(across)), 0.8) + relative * min(STEP_SECONDS * (0.7 + 0.45 * length(relative)), 0.2);
        velocity.y -= 9.8 * STEP_SECONDS;
        vec3 start = place;
        vec3 held = mix(holderBefore, holderNow, float(tick) / float(steps));
        place += velocity * STEP_SECONDS;
        for (int relaxing = 0; relaxing < ROUNDS; relaxing++) {
            place = held + (place - held) * min(tether / (distance(place, held) + 1e-9), 1.0);
            publish(own, place);
            vec3 pull = vec3(0.0);
            for (int i = 0; i < LINKS; i++) {
                vec3 towards = places[indexOf(own + NEIGHBOURS[i])] - place;
                float excess = 1.0 - lengths[i] / (length(towards) + 1e-9);
                // Cloth folds more readily than it stretches.
                pull += towards * clamp(excess, -1.0, 1.0) * (i < 4 ? 0.26 : excess > 0.0 ? 0.08 : 0.02);
            }
            place += pull;
        }
        place = held + (place - held) * min(tether / (distance(place, held) + 1e-9), 1.0);
        place = tether == 0.0 ? held : outsideOfBodies(piece, place);
        velocity = (place - start) / STEP_SECONDS;
        velocity *= min(FASTEST / (length(velocity) + 1e-9), 0.995);
    }
    particles[at] = vec4(place, 0.0);
    particles[at + SIDE * SIDE] = vec4(velocity, 0.0);
}
