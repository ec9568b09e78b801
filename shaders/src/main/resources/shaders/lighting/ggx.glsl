#include "common/hash.glsl"

float fresnel(float headOn, float cosine) {
    float grazing = 1.0 - cosine;
    float squared = grazing * grazing;
    return headOn + (1.0 - headOn) * squared * squared * grazing;
}

// The GGX highlight with height-correlated Smith masking, times the cosine of the light.
float highlight(vec3 normal, vec3 towardsEye, vec3 towardsLight, float roughness, float headOn) {
    vec3 halfway = normalize(towardsEye + towardsLight);
    float lightCosine = max(dot(normal, towardsLight), 0.0);
    float eyeCosine = max(dot(normal, towardsEye), 0.05);
    float halfCosine = max(dot(normal, halfway), 0.0);
    float alpha = roughness * roughness;
    float spread = halfCosine * halfCosine * (alpha * alpha - 1.0) + 1.0;
    float distribution = alpha * alpha / (PI * spread * spread);
    float visibility = 0.5 / mix(2.0 * lightCosine * eyeCosine, lightCosine + eyeCosine, alpha);
    return distribution * visibility * fresnel(headOn, max(dot(halfway, towardsEye), 0.0)) * lightCosine;
}
