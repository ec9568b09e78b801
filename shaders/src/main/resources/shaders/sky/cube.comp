// The sky with its clouds, blurred: what lights the world, and what is mirrored behind everything else.
// It shows the clouds of no place or moment in particular, so that the light holds still.
#include "common/cube.glsl"
#include "sky/clouds.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba16f, binding = 0) writeonly uniform imageCubeArray cube;

const int PLACES = 4;

void main() {
    int side = imageSize(cube).x;
    ivec3 texel = ivec3(gl_GlobalInvocationID.x, int(gl_GlobalInvocationID.y) % side, int(gl_GlobalInvocationID.y) / side);
    vec3 way = cubeWay(texel.xy, texel.z, side);
    way = normalize(vec3(way.x, max(way.y, 0.02), way.z));
    vec4 clouds = vec4(0.0);
    for (int place = 0; place < PLACES; place++) {
        clouds += marchClouds(float(place) * vec2(0.377, 0.213), 900.0, way, 6, 0.5) / float(PLACES);
    }
    vec3 colour = mix(skyColour(way) * clouds.a + clouds.rgb, vec3(1.0), skyIsWhite);
    imageStore(cube, texel, vec4(colour * SKY_TABLE_SCALE, 1.0));
}
