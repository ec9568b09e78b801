#include "water/water.glsl"

in vec2 uv;
out vec4 light;

void main() {
    vec3 ray = viewRay(uv);
    vec3 position = ray * (seaLevel - eye.y) / min(ray.y, -1e-6);
    light = vec4(shadeWater(position, stillRipples(position.xz + eye.xz), 0.0, 0.0), 1.0);
}
