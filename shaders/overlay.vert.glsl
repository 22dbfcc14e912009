// The panel's triangles, from CSS pixels.

uniform vec2 canvasSize;

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 colour;

out vec2 glyphPosition;
out vec4 tint;

void main() {
  glyphPosition = uv;
  tint = colour;
  gl_Position = vec4((position / canvasSize - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
}
