// From 1 at `low` down to 0 at `high`. GLSL leaves smoothstep undefined unless its first edge is the lower.
float smoothFall(float low, float high, float value) {
    return 1.0 - smoothstep(low, high, value);
}
