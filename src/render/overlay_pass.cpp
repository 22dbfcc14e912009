#include "render/overlay_pass.h"

#include <algorithm>
#include <array>
#include <glm/common.hpp>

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

// Whether a command draws only inside its clip rectangle, as most do.
bool staysInside(const ImDrawList& list, const ImDrawCmd& command) {
  const ImVec4& clip = command.ClipRect;
  const std::span indices(list.IdxBuffer.Data + command.IdxOffset, command.ElemCount);
  return std::all_of(indices.begin(), indices.end(), [&](ImDrawIdx index) {
    const ImVec2 at = list.VtxBuffer.Data[index].pos;
    return at.x >= clip.x && at.y >= clip.y && at.x <= clip.z && at.y <= clip.w;
  });
}

Area partOverScene(Area box, const Overlay& overlay) {
  const int bottom = std::max(box.y, overlay.canvas.y - overlay.scene.y);
  return {box.x, bottom, std::min(box.width, overlay.scene.x - box.x), box.y + box.height - bottom};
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

// Joins the lists, since each GL call costs more than copying them.
void OverlayPass::upload(const Overlay& overlay) {
  const ImDrawData& data = *ImGui::GetDrawData();
  const glm::vec2 size{data.DisplaySize.x, data.DisplaySize.y};
  const glm::vec2 scale = glm::vec2(overlay.canvas) / size;
  joinedVertices_.clear();
  joinedIndices_.clear();
  runs_.clear();
  for (const ImDrawList* list : data.CmdLists) {
    const auto first = static_cast<std::uint32_t>(joinedVertices_.size());
    joinedVertices_.insert(joinedVertices_.end(), list->VtxBuffer.begin(), list->VtxBuffer.end());
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec4& clip = command.ClipRect;
      const glm::ivec2 min = glm::round(glm::vec2(clip.x, clip.y) * scale);
      const glm::ivec2 max = glm::round(glm::vec2(clip.z, clip.w) * scale);
      if (max.x <= min.x || max.y <= min.y || command.ElemCount == 0) continue;
      const Area box = staysInside(*list, command)
                           ? Area{0, 0, overlay.canvas.x, overlay.canvas.y}
                           : Area{min.x, overlay.canvas.y - max.y, max.x - min.x, max.y - min.y};
      const bool overScene = min.x < overlay.scene.x && min.y < overlay.scene.y;
      if (runs_.empty() || runs_.back().box != box || runs_.back().overScene != overScene) {
        runs_.push_back({box, overScene, 0});
      }
      runs_.back().count += static_cast<int>(command.ElemCount);
      const std::span indices(list->IdxBuffer.Data + command.IdxOffset, command.ElemCount);
      for (const ImDrawIdx index : indices) joinedIndices_.push_back(first + index);
    }
  }
  gl::fill(vertices_, GL_ARRAY_BUFFER, std::as_bytes(std::span(joinedVertices_)), GL_STREAM_DRAW);
  gl::fill(indices_, GL_ELEMENT_ARRAY_BUFFER, std::as_bytes(std::span(joinedIndices_)),
           GL_STREAM_DRAW);
  glUniform2f(sizeLocation_, size.x, size.y);
}

void OverlayPass::draw(Painter& painter, const Overlay& overlay) {
  const GLuint program = painter.programs.use({.pass = Pass::Overlay});
  if (program == 0) return;
  if (!array_) {
    array_ = gl::createVertexArray();
    indices_ = gl::createBuffer(GL_ELEMENT_ARRAY_BUFFER);
    vertices_ = gl::createBuffer(GL_ARRAY_BUFFER);
    gl::setAttributes(kAttributes, sizeof(ImDrawVert));
    sizeLocation_ = glGetUniformLocation(program, "canvasSize");
    // Room for every card at once, so that a frame of the animation need not allocate.
    joinedVertices_.reserve(1U << 15U);
    joinedIndices_.reserve(1U << 17U);
    runs_.reserve(64);
  }
  if (std::exchange(fontVersion_, overlay.fontVersion) != overlay.fontVersion) {
    glyphs_ = uploadGlyphs();
  }

  glBindVertexArray(array_.name());
  const bool isNew = std::exchange(listsVersion_, overlay.listsVersion) != overlay.listsVersion;
  if (isNew) upload(overlay);
  const bool withPanel = isNew || !overlay.keepsCanvas;

  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(0, 0, overlay.canvas.x, overlay.canvas.y);
  painter.setState(
      {.depthTest = false, .cullFaces = false, .scissor = true, .blend = gl::Blend::Alpha});
  gl::bind(glyphs_, GlyphsUnit);
  if (withPanel) clearGround(overlay);
  std::size_t first = 0;
  for (const auto& [whole, overScene, count] : runs_) {
    if (withPanel || overScene) {
      const Area box = withPanel ? whole : partOverScene(whole, overlay);
      glScissor(box.x, box.y, box.width, box.height);
      glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_INT,
                     gl::bufferOffset(first * sizeof(std::uint32_t)));
    }
    first += count;
  }
}

}  // namespace foglab
