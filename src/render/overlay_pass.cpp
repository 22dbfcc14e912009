#include "render/overlay_pass.h"

#include <imgui.h>

#include <array>
#include <cmath>

namespace foglab {
namespace {

constexpr auto kAttributes = std::to_array<gl::Attribute>({
    {0, 2, offsetof(ImDrawVert, pos)},
    {1, 2, offsetof(ImDrawVert, uv)},
    {2, 4, offsetof(ImDrawVert, col), GL_UNSIGNED_BYTE},
});

gl::Texture uploadGlyphs() {
  unsigned char* pixels = nullptr;
  int width = 0;
  int height = 0;
  ImGui::GetIO().Fonts->GetTexDataAsAlpha8(&pixels, &width, &height);
  gl::Texture texture =
      gl::createTexture({.unit = GlyphsUnit, .format = GL_R8, .width = width, .height = height});
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RED, GL_UNSIGNED_BYTE, pixels);
  return texture;
}

template <typename T>
std::span<const std::byte> bytesOf(const ImVector<T>& items) {
  return std::as_bytes(std::span(items.Data, items.Size));
}

// A clear costs a fraction of a blended rectangle of the same size.
void clearGround(const Overlay& overlay) {
  const glm::ivec2 rest = overlay.canvas - overlay.scene;
  glClearColor(overlay.ground.r, overlay.ground.g, overlay.ground.b, 1);
  for (const Area area :
       {Area{overlay.scene.x, 0, rest.x, overlay.canvas.y}, Area{0, 0, overlay.scene.x, rest.y}}) {
    if (area.width <= 0 || area.height <= 0) continue;
    glScissor(area.x, area.y, area.width, area.height);
    glClear(GL_COLOR_BUFFER_BIT);
  }
}

}  // namespace

void OverlayPass::draw(Painter& painter, const Overlay& overlay) {
  const GLuint program = painter.programs.use({.pass = Pass::Overlay});
  if (program == 0) return;
  if (!array_) {
    array_ = gl::createVertexArray();
    indices_ = gl::createBuffer(GL_ELEMENT_ARRAY_BUFFER);
    vertices_ = gl::createBuffer(GL_ARRAY_BUFFER);
    gl::setAttributes(kAttributes, sizeof(ImDrawVert));
    sizeLocation_ = glGetUniformLocation(program, "canvasSize");
  }
  if (std::exchange(fontEdition_, overlay.fontEdition) != overlay.fontEdition) {
    glyphs_ = uploadGlyphs();
  }

  const ImDrawData& data = *ImGui::GetDrawData();
  const glm::vec2 scale =
      glm::vec2(overlay.canvas) / glm::vec2(data.DisplaySize.x, data.DisplaySize.y);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(0, 0, overlay.canvas.x, overlay.canvas.y);
  painter.setState(
      {.depthTest = false, .cullFaces = false, .scissor = true, .blend = gl::Blend::Alpha});
  gl::bind(glyphs_, GlyphsUnit);
  clearGround(overlay);
  glUniform2f(sizeLocation_, data.DisplaySize.x, data.DisplaySize.y);
  glBindVertexArray(array_.name());

  for (const ImDrawList* list : data.CmdLists) {
    gl::fill(vertices_, GL_ARRAY_BUFFER, bytesOf(list->VtxBuffer), GL_STREAM_DRAW);
    gl::fill(indices_, GL_ELEMENT_ARRAY_BUFFER, bytesOf(list->IdxBuffer), GL_STREAM_DRAW);
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec4& clip = command.ClipRect;
      const auto left = static_cast<GLint>(std::lround(clip.x * scale.x));
      const auto top = static_cast<GLint>(std::lround(clip.y * scale.y));
      const auto right = static_cast<GLint>(std::lround(clip.z * scale.x));
      const auto bottom = static_cast<GLint>(std::lround(clip.w * scale.y));
      if (right <= left || bottom <= top || command.ElemCount == 0) continue;
      glScissor(left, overlay.canvas.y - bottom, right - left, bottom - top);
      glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_SHORT,
                     gl::bufferOffset(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
}

}  // namespace foglab
