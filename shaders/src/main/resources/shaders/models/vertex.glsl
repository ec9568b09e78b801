// A model's vertex is eight words: position (3 floats), normal and sky share (4 signed bytes),
// texture coordinates (2 floats), the texture (16 bits) with its smoothness and its FINISH bits,
// and 4 bytes: how much it is tinted, how leafy it is, its shade, and whether it is a roof.

layout(location = 0) in uvec4 positionAndNormal;
layout(location = 1) in uvec4 texturing;

struct Vertex {
    vec3 position;
    vec3 normal;
    float skyShare;
    vec3 texel;
    float tinted;
    float leafy;
    float shade;
    float smoothness;
    int finish;
};

Vertex readVertex() {
    vec4 normal = unpackSnorm4x8(positionAndNormal.w);
    vec4 traits = unpackUnorm4x8(texturing.w);
    vec3 texel = vec3(uintBitsToFloat(texturing.xy), float(int(texturing.z & 0xFFFFu)));
    return Vertex(uintBitsToFloat(positionAndNormal.xyz), normal.xyz, normal.w, texel, traits.x, traits.y, traits.z,
        float(int(texturing.z >> 16) & 255) / 255.0, int(texturing.z >> 24));
}
