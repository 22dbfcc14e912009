// Puts a kept or a smaller picture of the scene on the canvas.

uniform highp sampler2D picture;
uniform vec2 filled;  // the texels in use, from the bottom left

in vec2 screen;
out vec4 pixel;

void main() {
  vec2 at = min((screen * 0.5 + 0.5) * filled, filled - 0.5);
  pixel = vec4(textureLod(picture, at / vec2(textureSize(picture, 0)), 0.0).rgb, 1.0);
}
