// What every pass knows of the frame. Positions are in metres relative to the eye, unless named otherwise.

layout(std140, binding = 0) uniform Frame {
    vec3 viewRight; // From the picture's middle to its right edge, one metre ahead.
    float jitterX;
    vec3 viewDown;
    float jitterY;
    vec3 viewForward;
    float nearPlane;
    vec3 eye; // In the world. Good for heights and patterns, too coarse for placing vertices.
    float eyeClearance;
    vec3 sunDirection;
    float seaLevel;
    vec3 lightDirection; // The sun by day, the moon by night.
    float hazeAmount;
    ivec2 eyeSample; // The finest terrain sample at the eye,
    ivec2 lastSample;
    vec2 eyeInCell; // and the metres from it to the eye.
    vec2 frameSize;
    float cellMetres;
    float cloudCover;
    int cellsPerTile;
    int sampleIndex; // 0 in a frame that stands alone. Otherwise it differs in each of those that are averaged.
    float seconds;
    float windSpeed;
    float windGusts;
    float gustsPerMetre;
    vec2 windWay;
    vec2 cloudShift; // Where the eye is in the clouds' pattern, which the wind has moved; in its repeats.
    vec3 moonDirection;
    float moonlight; // As a share of the full moon's.
    float wetness;
    float snowCover;
    float dust;
    float rainfall;
    float cloudBase; // In the world.
    float skyIsWhite; // 1 for a uniform sky of radiance 1, with no sun.
};

// The way through a point of the picture, scaled to end one metre ahead of the eye.
vec3 viewRay(vec2 uv) {
    vec2 clip = uv * 2.0 - 1.0 - vec2(jitterX, jitterY);
    return viewForward + clip.x * viewRight + clip.y * viewDown;
}

// The inverse: where a position lies in the picture.
vec2 pictureOf(vec3 position) {
    vec2 clip = vec2(dot(position, viewRight) / dot(viewRight, viewRight), dot(position, viewDown) / dot(viewDown, viewDown));
    return (clip / dot(position, viewForward) + vec2(jitterX, jitterY)) * 0.5 + 0.5;
}

float luminance(vec3 colour) {
    return dot(colour, vec3(0.25, 0.65, 0.1));
}

// The distance that decides the level of detail; see DetailRanges.
float detailDistance(vec2 offset) {
    return sqrt(dot(offset, offset) + eyeClearance * eyeClearance);
}

// A mip bias. The frames of a resting view are averaged, so they can take finer texels without crawling.
float sharpening() {
    return sampleIndex == 0 ? 0.0 : -1.0;
}

// Even noise from 0 to 1 that differs in each frame of a resting view, and so averages out.
float dither(vec2 pixel) {
    return fract(dot(pixel, vec2(0.7548777, 0.5698403)) + float(sampleIndex) * 0.618034);
}
