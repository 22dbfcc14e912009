#include "ui/draw.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "ui/access.h"

namespace foglab {

float textWidth(Font font, std::string_view text) {
  const ImFont& face = *fontOf(font);
  return face
      .CalcTextSizeA(face.FontSize * face.Scale, FLT_MAX, 0, text.data(), text.data() + text.size())
      .x;
}

void drawText(Rect rect, Font font, ImU32 colour, std::string_view text, Align align) {
  describeDrawn(rect, text);
  const ImFont* face = fontOf(font);
  const float size = face->FontSize * face->Scale;
  ImVec2 at{rect.Min.x, rect.GetCenter().y - size / 2};
  if (align != Align::Left) {
    at.x += (rect.GetWidth() - textWidth(font, text)) / (align == Align::Centre ? 2.0F : 1.0F);
  }
  ImGui::GetWindowDrawList()->AddText(face, size, at, colour, text.data(),
                                      text.data() + text.size());
}

Rect drawTag(ImVec2 centre, std::string_view text, ImU32 colour, ImVec2 inset) {
  const ImVec2 half = ImVec2(std::ceil(textWidth(Font::Small, text) / 2), 8) + inset;
  const Rect tag{ImFloor(centre) - half, ImFloor(centre) + half};
  fill(tag, ink::kPanel, 3 + inset.y * 2);
  drawText(tag, Font::Small, colour, text, Align::Centre);
  return tag;
}

void fill(Rect rect, ImU32 colour, float rounding) {
  ImGui::GetWindowDrawList()->AddRectFilled(rect.Min, rect.Max, colour, rounding);
}

void drawKnob(ImVec2 centre, ImU32 colour, bool large) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(centre, large ? 10 : 9, ink::kPanel);
  list.AddCircleFilled(centre, large ? 8 : 7, colour);
}

void startGrid(int rows, int columns) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PrimReserve(6 * (rows - 1) * (columns - 1), rows * columns);
  for (int i = columns; i < rows * columns; ++i) {
    if (i % columns == 0) continue;
    for (const int back : {0, 1, columns + 1, 0, columns + 1, columns}) {
      list.PrimWriteIdx(static_cast<ImDrawIdx>(list._VtxCurrentIdx + i - back));
    }
  }
}

void addToGrid(ImVec2 at, glm::vec3 colour, float alpha) {
  ImGui::GetWindowDrawList()->PrimWriteVtx(at, ImGui::GetFontTexUvWhitePixel(),
                                           toInk(colour, alpha));
}

void drawIcon(Icon icon, ImVec2 centre, ImU32 colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const auto at = [&](float x, float y) { return centre + ImVec2(icon == Icon::Redo ? -x : x, y); };
  const auto stroke = [&](std::initializer_list<ImVec2> points) {
    list.AddPolyline(points.begin(), static_cast<int>(points.size()), colour, 0, 1.6F);
  };
  switch (icon) {
    case Icon::Down:
      stroke({at(-4, -2), at(0, 2), at(4, -2)});
      break;
    case Icon::Right:
      stroke({at(-2, -4), at(2, 0), at(-2, 4)});
      break;
    case Icon::Play:
      list.AddTriangleFilled(at(-3.5F, -5.5F), at(5.5F, 0), at(-3.5F, 5.5F), colour);
      break;
    case Icon::Pause:
      list.AddRectFilled(at(-4.5F, -5), at(-1.5F, 5), colour);
      list.AddRectFilled(at(1.5F, -5), at(4.5F, 5), colour);
      break;
    case Icon::Undo:
    case Icon::Redo:
      stroke({at(-2.5F, -6), at(-6, -2.5F), at(-2.5F, 1)});
      stroke({at(-6, -2.5F), at(2, -2.5F), at(4.8F, -1.3F), at(6, 1.5F), at(4.8F, 4.3F),
              at(2, 5.5F), at(-2, 5.5F)});
      break;
  }
}

bool isLight(glm::vec3 colour) {
  const glm::vec3 light{srgbToLinear(colour.r), srgbToLinear(colour.g), srgbToLinear(colour.b)};
  return glm::dot(light, {0.2126F, 0.7152F, 0.0722F}) > 0.179F;
}

}  // namespace foglab
