// The patches, larger than any texture, in which soil and grass get lighter and darker, and green turns to straw.
// `patches` is the soft noise of the crags' texture when that repeats after each of these lengths.
const vec3 CRAG_METRES = vec3(20.0, 128.0, 640.0);

vec3 mottled(vec3 root, vec3 patches) {
    float greenness = clamp(8.0 * (root.g - root.b) - 8.0 * max(root.r - root.g, 0.0), 0.0, 1.0);
    root.r *= 1.0 + greenness * dot(patches, vec3(0.26, 0.2, 0.0));
    return root * (1.0 + dot(patches, vec3(0.3, 0.26, 0.2)));
}
