// A painted card, a plain box, or a diamond with a dark rim. The colour that leaves is premultiplied.

layout(binding = 1) uniform sampler2D card;

uniform vec4 fill;

in vec2 uv;

out vec4 colour;

void main() {
#if defined(IS_TEXTURED)
    colour = texture(card, uv);
#elif defined(IS_DIAMOND)
    float reach = 2.0 * (abs(uv.x - 0.5) + abs(uv.y - 0.5));
    float pixel = 2.0 * fwidth(uv.x);
    float body = clamp((0.75 - reach) / pixel + 0.5, 0.0, 1.0);
    float rim = 0.7 * clamp((0.95 - reach) / pixel + 0.5, 0.0, 1.0);
    colour = vec4(fill.rgb * body, max(body, rim)) * fill.a;
#else
    colour = vec4(fill.rgb, 1.0) * fill.a;
#endif
}
