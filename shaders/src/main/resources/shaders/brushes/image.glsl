// An image that a brush samples bicubically.

layout(std430, binding = 2) readonly buffer Image {
    float image[];
};

uniform ivec2 imageSize;

// They add up to 1 wherever they are taken, so enlarging an image keeps its volume.
vec4 catmullRomWeights(float t) {
    return 0.5 * vec4(t * (t * (2.0 - t) - 1.0), 2.0 + t * t * (3.0 * t - 5.0), t * (1.0 + t * (4.0 - 3.0 * t)), t * t * (t - 1.0));
}

float sampleImage(ivec2 before, vec2 fraction) {
    vec4 across = catmullRomWeights(fraction.x);
    vec4 down = catmullRomWeights(fraction.y);
    ivec4 columns = clamp(before.x + ivec4(-1, 0, 1, 2), 0, imageSize.x - 1);
    float sum = 0.0;
    for (int row = 0; row < 4; row++) {
        ivec4 at = columns + clamp(before.y + row - 1, 0, imageSize.y - 1) * imageSize.x;
        sum += down[row] * dot(across, vec4(image[at.x], image[at.y], image[at.z], image[at.w]));
    }
    return sum;
}
