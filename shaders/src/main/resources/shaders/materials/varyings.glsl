// What mesh.vert hands on. VARYING is `out` there, and `in` in the fragment shaders. A map is its square in the atlas, and its bits.
VARYING vec4 baseColour;
VARYING vec4 normalAndSky;
VARYING vec2 colourUv;
flat VARYING vec4 colourMap;
flat VARYING vec4 emissionAndCutoff; // The cutoff is -1 unless it is a mask.
flat VARYING vec4 factors; // Metalness, roughness, the normals' scale, and the strength of occlusion.
flat VARYING vec3 transmissionFlagsAndFade;

#ifdef HAS_NORMAL_MAP
VARYING vec4 tangent;
VARYING vec2 normalUv;
flat VARYING vec4 normalMap;
#endif

#ifdef HAS_ALL_MAPS
VARYING vec4 metalAndOcclusionUvs;
VARYING vec4 emissionAndTransmissionUvs;
flat VARYING vec4 metalRoughnessMap;
flat VARYING vec4 occlusionMap;
flat VARYING vec4 emissionMap;
flat VARYING vec4 transmissionMap;
#endif
