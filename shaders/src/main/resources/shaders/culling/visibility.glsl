// What a view can see: its frustum, and the depth pyramid of what has been drawn so far; see Occluders.java.
layout(std140, binding = 7) uniform Sight {
    vec4 planes[4];
    mat4 pyramidFromEye;
    vec2 pyramidCells; // Across the whole picture, at level 0.
    float pyramidNear;
    float occludes; // 0 if nothing is to be tested against it.
};

layout(binding = 7) uniform sampler2D pyramid;

#include "culling/pyramid.glsl"

// Both take an upright box, as its middle and half its size.
bool isInView(vec3 centre, vec3 extent) {
    float inside = 1.0;
    for (int i = 0; i < 4; i++) {
        inside = min(inside, dot(planes[i].xyz, centre) + dot(abs(planes[i].xyz), extent) + planes[i].w);
    }
    return inside > 0.0;
}

bool isHidden(vec3 centre, vec3 extent) {
    vec3 middle = (pyramidFromEye * vec4(centre, 1.0)).xyw;
    vec3 reach = abs(pyramidFromEye[0].xyw) * extent.x + abs(pyramidFromEye[1].xyw) * extent.y + abs(pyramidFromEye[2].xyw) * extent.z;
    float nearest = max(middle.z - reach.z, 1e-3);
    float farthest = max(middle.z + reach.z, 1e-3);
    vec4 edges = vec4(middle.xy - reach.xy, middle.xy + reach.xy);
    vec4 box = vec4(min(edges.xy / nearest, edges.xy / farthest), max(edges.zw / nearest, edges.zw / farthest));
    // With a little to spare, for the jitter of a resting view.
    box = clamp((box * 0.5 + 0.5) * pyramidCells.xyxy + vec4(-0.3, -0.3, 0.3, 0.3), vec4(0.0), pyramidCells.xyxy - 0.01);
    // The level at which it touches at most three by three cells.
    int level = clamp(int(ceil(log2(max(max(box.z - box.x, box.w - box.y), 1.0) * 0.5))), 0, PYRAMID_LEVELS - 1);
    ivec4 cells = ivec4(box * exp2(-float(level))) + levelCorner(level).xyxy;
    float farthestDrawn = 1.0;
    for (int i = 0; i < 9; i++) {
        farthestDrawn = min(farthestDrawn, texelFetch(pyramid, min(cells.xy + ivec2(i % 3, i / 3), cells.zw), 0).r);
    }
    return occludes > 0.0 && pyramidNear / nearest < farthestDrawn;
}
