// The direction through a texel of a cube map. `face` counts as OpenGL does.
vec3 cubeWay(ivec2 texel, int face, int side) {
    vec2 at = (vec2(texel) + 0.5) / float(side) * 2.0 - 1.0;
    float towards = (face & 1) == 0 ? 1.0 : -1.0;
    vec3 alongX = vec3(towards, -at.y, -towards * at.x);
    vec3 alongY = vec3(at.x, towards, towards * at.y);
    vec3 alongZ = vec3(towards * at.x, -at.y, towards);
    return normalize(face < 2 ? alongX : (face < 4 ? alongY : alongZ));
}
