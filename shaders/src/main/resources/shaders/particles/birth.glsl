// Where particles are born; see Emitter.java.
#include "grass/types.glsl"
#include "near/ground.glsl"
#include "particles/state.glsl"

// For each crown: its middle and radius, then half its height and its tint.
layout(binding = 2) uniform usamplerBuffer crowns;

const int FROM_TREES = 0;
const int FROM_AIR = 1;

uniform int sourceKind;
uniform vec4 source; // The number of crowns; or two heights and whether grass is needed; or a place, a height and a radius.

// The near ground is sure to be there this far from the eye.
const float REACH_METRES = 70.0;
const float AIR_METRES = 26.0;

// Among fewer trees than this, fewer leaves fall, so that a lone tree does not shed a forest's worth.
const float FULL_WOOD = 60.0;

NearCell cellUnder(vec3 position) {
    return nearCell(eyeSample, (position.xz + origin.xz + eyeInCell) / cellMetres);
}

// Of the ground or the water, as a particle's place counts it.
float floorOf(NearCell cell, NearSurface ground) {
    return max(ground.height, nearWaterLevel(cell)) - eye.y - origin.y;
}

// `travel` is how far the wind will carry it in its life.
Particle bear(uint bits, vec2 travel) {
    vec4 dice = unpackBytes(mixBits(bits));
    vec2 fine = unitPair(mixBits(bits + 1u));
    vec2 way = vec2(cos(2.0 * PI * fine.x), sin(2.0 * PI * fine.x));
    Particle particle = Particle(vec3(0.0), 0.0, 0.0, packBytes(vec4(look.rgb, 0.0)), bits, 0u);
    bool isBorn = true;
    if (sourceKind == FROM_TREES) {
        // Nearer trees get more, since their leaves are the ones that show.
        int index = int(fine.y * sqrt(fine.y) * max(source.x, FULL_WOOD));
        isBorn = index < int(source.x);
        vec4 middle = uintBitsToFloat(texelFetch(crowns, isBorn ? 2 * index : 0));
        uvec4 rest = texelFetch(crowns, isBorn ? 2 * index + 1 : 0);
        particle.position = middle.xyz + vec3(way.x, 0.0, way.y) * middle.w * sqrt(dice.x);
        particle.position.y += uintBitsToFloat(rest.x) * (2.0 * dice.y - 1.0);
        // Leaves turn before they fall.
        particle.tint = packBytes(vec4(mix(unpackBytes(rest.y).rgb, look.rgb, 0.6 * dice.z), 0.0));
    } else {
        bool isAir = sourceKind == FROM_AIR;
        particle.position.xz = isAir ? way * AIR_METRES * fine.y - origin.xz - 0.5 * travel : source.xy + way * source.w * sqrt(fine.y);
        NearCell cell = cellUnder(particle.position);
        NearSurface ground = nearSurface(cell);
        particle.position.y = floorOf(cell, ground) + (isAir ? mix(source.x, source.y, dice.y * dice.y) : source.z);
        float grass = swardOf(nearSample(cell, 0), 0.0).cover * step(0.1, ground.relief.w);
        isBorn = cell.isInWorld && length(particle.position.xz + origin.xz) < REACH_METRES && (!isAir || source.z == 0.0 || dice.x < grass);
    }
    particle.age = isBorn ? 0.0 : -1.0;
    return particle;
}
