// Moves the live particles of one ring, and bears those that are new. No other slot is touched.
#include "common/wind.glsl"
#include "particles/birth.glsl"

layout(local_size_x = 64) in;

layout(std430, binding = 0) buffer Slots {
    uvec4 slots[];
};

uniform int oldCount;
uniform int firstNumber;
uniform vec4 timing; // The seconds that have passed, the newest's age, the seconds between births, and a life.
uniform vec3 motion; // Fall, drift and flutter.
uniform int isLeaf;

const float LONGEST_STEP = 0.2;

vec3 velocityOf(Particle particle, float atSeconds) {
    vec4 dice = unpackBytes(particle.bits);
    vec3 wandering = sin(particle.age * (vec3(1.1, 1.7, 0.9) + 1.2 * dice.xyz) + 40.0 * dice.yzx) * vec3(1.0, 0.45, 1.0);
    vec2 wind = windWay * windAt(particle.position.xz + origin.xz + eye.xz, atSeconds) * motion.y;
    return vec3(wind.x, -motion.x * (0.75 + 0.5 * dice.w), wind.y) + wandering * motion.z;
}

void main() {
    int own = int(gl_GlobalInvocationID.x);
    if (own >= liveRange.y) {
        return;
    }
    int slot = slotOf(own);
    Particle particle = unpackParticle(slots[2 * slot], slots[2 * slot + 1]);
    float left = timing.x;
    if (own >= oldCount) {
        vec2 travel = windWay * min(windSpeed * motion.y * timing.w, 50.0);
        particle = bear(mixBits(uint(firstNumber + own)), travel);
        left = timing.y + float(liveRange.y - 1 - own) * timing.z;
    }
    left = particle.age < 0.0 ? 0.0 : left;
    float finalAge = particle.age + left;
    while (left > 0.0 && particle.settledAt == 0.0) {
        float step = min(left, LONGEST_STEP);
        particle.position += velocityOf(particle, seconds - left) * step;
        particle.age += step;
        left -= step;
        NearCell cell = cellUnder(particle.position);
        NearSurface ground = nearSurface(cell);
        float lowest = floorOf(cell, ground) + 0.02;
        // Out of reach there may be no ground to ask, and nothing can be seen either.
        if (particle.position.y < lowest && length(particle.position.xz + origin.xz) < REACH_METRES) {
            particle.position.y = lowest;
            particle.settledAt = isLeaf == 1 ? particle.age : 0.0;
            particle.resting = packBytes(vec4(ground.height > nearWaterLevel(cell) ? ground.relief.xy : vec2(0.0), 0.0, 0.0) * 0.5 + 0.5);
        }
    }
    slots[2 * slot] = floatBitsToUint(vec4(particle.position, finalAge));
    slots[2 * slot + 1] = uvec4(floatBitsToUint(particle.settledAt), particle.tint, particle.bits, particle.resting);
}
