// For each sample, the sum of the biomes' ground by weight, in fields of 16 bits:
// red and green, then blue and, in 8 bits each, how rocky and how grassy it is.
layout(std430, binding = 4) buffer GroundSums {
    uvec2 groundSums[];
};

uvec2 packGround(vec3 colour, vec2 rockyAndGrassy) {
    ivec3 fine = ivec3(colour * 60000.0);
    ivec2 coarse = ivec2(rockyAndGrassy * 250.0);
    return uvec2(fine.r | fine.g << 16, fine.b | coarse.x << 16 | coarse.y << 24);
}

void unpackGround(uvec2 sums, out vec3 colour, out vec2 rockyAndGrassy) {
    colour = vec3(ivec3(sums.x, sums.x >> 16, sums.y) & 0xFFFF) / 60000.0;
    rockyAndGrassy = vec2(ivec2(sums.y >> 16, sums.y >> 24) & 255) / 250.0;
}
