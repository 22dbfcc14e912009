#include "ui/colour_control.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "text/format.h"
#include "ui/rows.h"

namespace foglab {
namespace {

glm::vec3 toHsv(glm::vec3 rgb) {
  glm::vec3 hsv;
  ImGui::ColorConvertRGBtoHSV(rgb.r, rgb.g, rgb.b, hsv.x, hsv.y, hsv.z);
  return hsv;
}

glm::vec3 fromHsv(glm::vec3 hsv) {
  glm::vec3 rgb;
  ImGui::ColorConvertHSVtoRGB(hsv.x, hsv.y, hsv.z, rgb.r, rgb.g, rgb.b);
  return rgb;
}

Colour shownColour(const Setting& setting, const Settings& settings) {
  const double value = setting.field.get(settings);
  return value == kUnset ? settings.fog.colour : Colour{static_cast<std::uint32_t>(value)};
}

// The last colour dragged to keeps its hue even when it is grey.
glm::vec3 hsvOf(const Ui& ui, Colour colour) {
  return toColour(fromHsv(ui.hsv)) == colour ? ui.hsv : toHsv(toRgb(colour));
}

void setHsv(Page& page, const Setting& setting, glm::vec3 hsv) {
  page.ui.hsv = hsv;
  change(page, setting, toColour(fromHsv(hsv)).hex);
}

void hueStrip(Page& page, const Setting& setting, const char* name, Rect rect) {
  glm::vec3 hsv = hsvOf(page.ui, shownColour(setting, page.settings));
  // From a grey, a drag along the hues would otherwise change nothing.
  hsv = glm::max(hsv, {0, 0.15F, 0.2F});
  rect.Expand({-7, 0});
  Rect reach = rect;
  reach.Expand({9, 2});
  const Response response = interact(page.ui, name, reach, setting.help);
  if (response.dragged) {
    hsv.x = ImMin(pointerAlong(rect), 0.999F);
    setHsv(page, setting, hsv);
  }

  const float y = std::floor(rect.GetCenter().y);
  const auto at = [&](float hue) { return ImLerp(rect.Min.x, rect.Max.x, hue); };
  const auto tint = [&](float hue) {
    return toInk(fromHsv({hue, ImMax(hsv.y, 0.4F), ImMax(hsv.z, 0.6F)}));
  };
  ImDrawList& list = *ImGui::GetWindowDrawList();
  fill({at(0) - 4, y - 4, at(1) + 4, y + 4}, tint(0), 4);
  for (int sixth = 0; sixth < 6; ++sixth) {
    const float from = static_cast<float>(sixth) / 6;
    const float to = static_cast<float>(sixth + 1) / 6;
    list.AddRectFilledMultiColor({at(from), y - 4}, {at(to), y + 4}, tint(from), tint(to), tint(to),
                                 tint(from));
  }
  drawKnob({at(hsv.x), y}, ink::kText, response.hovered || response.held);
}

void shadeSquare(Page& page, const Setting& setting, Rect rect) {
  glm::vec3 hsv = hsvOf(page.ui, shownColour(setting, page.settings));
  if (interact(page.ui, format("%s:shade", setting.key).get(), rect, nullptr).held) {
    page.ui.intent = Intent::Drag;
    hsv.y = pointerAlong(rect);
    hsv.z = ImSaturate((rect.Max.y - ImGui::GetMousePos().y) / rect.GetHeight());
    setHsv(page, setting, hsv);
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImU32 hue = toInk(fromHsv({hsv.x, 1, 1}));
  list.AddRectFilledMultiColor(rect.Min, rect.Max, IM_COL32_WHITE, hue, hue, IM_COL32_WHITE);
  list.AddRectFilledMultiColor(rect.Min, rect.Max, 0, 0, IM_COL32_BLACK, IM_COL32_BLACK);
  drawKnob(ImLerp(rect.Min, rect.Max, ImVec2(hsv.y, 1 - hsv.z)), toInk(fromHsv(hsv)), false);
}

void picker(Page& page, const Setting& setting, Rect anchor) {
  constexpr float kInset = 12;
  constexpr float kSquareHeight = 132;
  constexpr auto kPresets =
      std::to_array<std::uint32_t>({0xcce6ff, 0xffffff, 0x808080, 0xf2cfa8, 0xe0242c, 0x000000});
  const float height = page.ui.controlHeight();
  Rect box;
  if (!beginPopup(page.ui, setting.key, anchor, {276, kSquareHeight + 2 * (height + kGap + kInset)},
                  box)) {
    return;
  }
  Column column{box.Min.x + kInset, box.Min.y + kInset, box.GetWidth() - 2 * kInset};
  shadeSquare(page, setting, column.take(kSquareHeight, kGap));
  hueStrip(page, setting, format("%s:hue", setting.key).get(), column.take(height, kGap));
  Rect row = column.take(height, 0);
  valueBox(page, setting, cutRight(row, 78),
           format("#%06x", shownColour(setting, page.settings).hex).get());
  const float width = std::floor((row.GetWidth() + kGap) / kPresets.size()) - kGap;
  for (const std::uint32_t hex : kPresets) {
    Rect swatch = cutLeft(row, width);
    const Response response =
        interact(page.ui, format("%s=%06x", setting.key, hex).get(), swatch, nullptr);
    if (response.clicked) change(page, setting, hex);
    fill(swatch, response.hovered ? ink::kAccent : ink::kFaint);
    swatch.Expand(-1);
    fill(swatch, rgba(hex), kRounding - 1);
  }
  ImGui::EndPopup();
}

// Black or white, whichever has more contrast: never less than 4.5 to 1.
ImU32 inkOn(Colour colour) {
  const glm::vec3 rgb = toRgb(colour);
  const glm::vec3 light{srgbToLinear(rgb.r), srgbToLinear(rgb.g), srgbToLinear(rgb.b)};
  return glm::dot(light, {0.2126F, 0.7152F, 0.0722F}) > 0.179F ? IM_COL32_BLACK : IM_COL32_WHITE;
}

}  // namespace

void colourControl(Page& page, Column& column, Rect rect, const Setting& setting) {
  Rect swatch = cutRight(rect, kValueWidth, 7);
  hueStrip(page, setting, setting.key, rect);

  const Colour colour = shownColour(setting, page.settings);
  const bool follows = setting.field.get(page.settings) == kUnset;
  const Response response = interact(page.ui, format("%s:swatch", setting.key).get(), swatch,
                                     "Opens the colour picker, which also takes a typed colour.");
  if (response.clicked) ImGui::OpenPopup(setting.key);
  picker(page, setting, swatch);
  fill(swatch, response.hovered ? ink::kAccent : ink::kFaint);
  swatch.Expand(-1);
  fill(swatch, rgba(colour.hex), kRounding - 1);
  drawText(swatch, Font::Small, inkOn(colour),
           follows ? "as fog" : format("%06x", colour.hex).get(), Align::Centre);

  if (setting.unset == nullptr || follows) return;
  Rect row = column.take(page.ui.controlHeight(), kGap);
  cutLeft(row, kLabelWidth, 0);
  if (button(page.ui, format("%s=%s", setting.key, setting.unset->name).get(), row,
             "Match the fog again", setting.unset->help)) {
    change(page, setting, kUnset);
  }
}

}  // namespace foglab
