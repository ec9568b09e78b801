// Integer hashes. They give the same bits on every GPU, which hashes built on sin() do not.

const float PI = 3.14159265;

uint mixBits(uint x) {
    x ^= x >> 16;
    x *= 0x7FEB352Du;
    x ^= x >> 15;
    x *= 0x846CA68Bu;
    return x ^ (x >> 16);
}

uint hashCell(ivec2 cell, uint seed) {
    return mixBits((uint(cell.x) * 0x9E3779B1u) ^ (uint(cell.y) * 0x85EBCA77u + seed));
}

// From 0 up to, but not including, 1.
float unitFloat(uint bits) {
    return float(int(bits >> 8)) / 16777216.0;
}

vec2 unitPair(uint bits) {
    return vec2(int(bits & 0xFFFFu), int(bits >> 16)) / 65536.0;
}
