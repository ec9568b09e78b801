// A vertex with a full material has four more words: its tangent and that one's sign (4 signed bytes), the square root of its colour
// with its alpha (4 bytes), and a second pair of texture coordinates (2 floats). Its texture is its material, among its model's.
// The shader that includes this defines EXTRAS_LOCATION.
layout(location = EXTRAS_LOCATION) in uvec4 extras;

vec4 vertexTangent() {
    return vec4(ivec4(int(extras.x) << 24, int(extras.x) << 16, int(extras.x) << 8, int(extras.x)) >> 24) / 127.0;
}
