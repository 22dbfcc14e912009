uniform sampler2D glyphs;

in vec2 glyphPosition;
in vec4 tint;
out vec4 pixel;

void main() {
  pixel = vec4(tint.rgb, tint.a * texture(glyphs, glyphPosition).r);
}
