// An impostor is two images of 4 by 4 views: turned a quarter at a time along x, and from ever higher along y.
//   colour: the square root of the albedo before tinting, and coverage
//   surface: the normal's right and up as the view saw them, the sky share, and how much it is tinted

const float IMPOSTOR_VIEWS = 4.0;
const float ELEVATION_STEP = radians(25.0);

// Half the width and height of what a model covers, seen from above the horizon; with a margin for filtering.
vec2 impostorHalfSize(vec4 extent, float sinElevation) {
    float height = extent.x * abs(sinElevation) + extent.z * sqrt(1.0 - sinElevation * sinElevation);
    return 1.04 * vec2(extent.x, min(height, extent.w));
}

// Right, up, and towards the viewer.
mat3 impostorBasis(vec3 towardsViewer) {
    vec3 right = normalize(vec3(towardsViewer.z + 1e-6, 0.0, -towardsViewer.x));
    return mat3(right, cross(towardsViewer, right), towardsViewer);
}
