// A corner of a triangle that grows fur.
struct Root {
    vec3 position;
    vec3 normal;
    vec3 comb; // The way that fur lies: back and down, as the model stands.
    vec3 rest; // Where it is before it is posed, so that a strand keeps its place.
    vec3 colour;
    vec2 uv;
    vec4 map;
    float copy;
    float share; // Of the fur's length.
};

// The length of a strand, the strands on a square metre, and how far away they end.
uniform vec4 fur;
