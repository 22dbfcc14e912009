// Puts a kept or a smaller picture of the scene on the canvas.

uniform highp sampler2D picture;
uniform vec4 filled;  // half of the part in use, and its last texel's centre, as shares of the texture

in vec2 screen;
out vec4 pixel;

void main() {
  pixel = textureLod(picture, min((screen + 1.0) * filled.xy, filled.zw), 0.0);
}
