// One triangle that covers the viewport, on the far plane.

out vec2 screen;

void main() {
  screen = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
  gl_Position = vec4(screen, 1.0, 1.0);
}
