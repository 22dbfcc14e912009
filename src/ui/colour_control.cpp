
#include <cmath>

#include "settings/presentation.h"
#include "ui/rows.h"

namespace foglab {
namespace {

// Along the strip: black up to white, a stretch that stays white, and then the hues.
constexpr float kWhiteAt = 0.24F;
constexpr float kHuesFrom = 0.32F;

glm::vec3 fromHsv(glm::vec3 hsv) {
  glm::vec3 rgb;
  ImGui::ColorConvertHSVtoRGB(hsv.x, hsv.y, hsv.z, rgb.r, rgb.g, rgb.b);
  return rgb;
}

// The last colour dragged to keeps its hue even when it is grey.
glm::vec3 hsvOf(const PanelState& panel, Colour colour) {
  if (toColour(fromHsv(panel.hsv)) == colour) return panel.hsv;
  const glm::vec3 rgb = toRgb(colour);
  glm::vec3 hsv;
  ImGui::ColorConvertRGBtoHSV(rgb.r, rgb.g, rgb.b, hsv.x, hsv.y, hsv.z);
  return hsv;
}

Colour colourOf(const Setting& row, const Settings& settings) {
  const bool follows = row.field.get(settings) == kUnset;
  return {
      static_cast<std::uint32_t>(controlValue(follows ? setting(Key::FogColour) : row, settings))};
}

void setHsv(Page& page, const Setting& setting, glm::vec3 hsv) {
  page.ui.panel.hsv = hsv;
  page.set(setting.id, toColour(fromHsv(hsv)).hex);
}

void strip(Page& page, const Setting& setting, float spared) {
  PanelState& panel = page.ui.panel;
  const auto current = [&] { return hsvOf(panel, colourOf(setting, page.settings)); };
  const auto place = [&] {
    const glm::vec3 hsv = current();
    return hsv.y == 0 ? hsv.z * kWhiteAt : ImLerp(kHuesFrom, 1.0F, hsv.x);
  };
  Slider bar = slider(page.ui, setting.key, setting.help, place(), -kValueWidth - 4 - spared);
  // The keys step over the stretch that stays white.
  if (bar.step != 0 && bar.position > kWhiteAt && bar.position < kHuesFrom) {
    bar.position = bar.step > 0 && place() >= kWhiteAt ? kHuesFrom : kWhiteAt;
  }
  glm::vec2 tint{current().y, current().z};
  if ((ImGui::IsItemActivated() || bar.step != 0) && tint.x > 0) {
    panel.tint = glm::max(tint, {0.15F, 0.2F});
  }
  if (tint.x == 0) tint = panel.tint;
  if (bar.moved) {
    const float hue = (bar.position - kHuesFrom) / (1 - kHuesFrom);
    setHsv(page, setting,
           bar.position < kHuesFrom - 0.015F
               ? glm::vec3(panel.hsv.x, 0, ImMin(bar.position / kWhiteAt, 1.0F))
               : glm::vec3(ImClamp(hue, 0.0F, 0.999F), panel.tint));
  }

  const float y = std::floor(bar.track.GetCenter().y);
  const auto at = [&](float share) { return ImLerp(bar.track.Min.x, bar.track.Max.x, share); };
  const auto blend = [&](float from, float to, ImU32 left, ImU32 right) {
    ImGui::GetWindowDrawList()->AddRectFilledMultiColor({at(from), y - 4}, {at(to), y + 4}, left,
                                                        right, right, left);
  };
  const auto hueInk = [&](float hue) {
    return toInk(fromHsv({hue, ImMax(tint.x, 0.4F), ImMax(tint.y, 0.6F)}));
  };
  fill({at(0) - 5, y - 5, at(kWhiteAt) + 6, y + 5}, ink::kFaint, 5);
  fill({at(0) - 4, y - 4, at(0) + 4, y + 4}, IM_COL32_BLACK, 4);
  fill({at(kWhiteAt) - 4, y - 4, at(kWhiteAt) + 5, y + 4}, IM_COL32_WHITE, 4);
  blend(0, kWhiteAt, IM_COL32_BLACK, IM_COL32_WHITE);
  fill({at(kHuesFrom) - 3, y - 4, at(1) + 4, y + 4}, hueInk(0), 4);
  for (int sixth = 0; sixth < 6; ++sixth) {
    const float from = static_cast<float>(sixth) / 6;
    const float to = static_cast<float>(sixth + 1) / 6;
    blend(ImLerp(kHuesFrom, 1.0F, from), ImLerp(kHuesFrom, 1.0F, to), hueInk(from), hueInk(to));
  }
  drawKnob({at(place()), y}, ink::kText, bar.lit);
}

// A button in a colour, with text that reads on it.
bool swatch(Ui& ui, const char* name, Colour colour, const char* text, const char* help,
            float width) {
  const bool clicked = button(ui, name, "", help, Emphasis::Plain, width);
  Rect rect = itemRect();
  fill(rect, ImGui::IsItemHovered() ? ink::kAccent : ink::kFaint);
  rect.Expand(-1);
  fill(rect, rgba(colour.hex), kRounding - 1);
  drawText(rect, Font::Small, isLight(toRgb(colour)) ? IM_COL32_BLACK : IM_COL32_WHITE, text,
           Align::Centre);
  return clicked;
}

// Lists a part of the picker, and returns how far the keys have moved it.
ImVec2 pickerPart(Ui& ui, const ShortText& name, Rect rect, float position) {
  listControl(ui, name.get(), rect);
  describe("slider", name.get(), rect);
  describePosition(position);
  return takeStep(name.get());
}

void picker(Page& page, const Setting& setting) {
  constexpr float kWidth = 214;
  constexpr auto kPresets =
      std::to_array<std::uint32_t>({0xcce6ff, 0xffffff, 0x808080, 0xf2cfa8, 0xe0242c, 0x000000});
  Ui& ui = page.ui;
  const Colour colour = colourOf(setting, page.settings);
  glm::vec4 hsv{hsvOf(ui.panel, colour), 1};
  ImGui::SetNextItemWidth(kWidth);
  if (ImGui::ColorPicker4("##picker", &hsv.x,
                          ImGuiColorEditFlags_InputHSV | ImGuiColorEditFlags_PickerHueBar |
                              ImGuiColorEditFlags_NoAlpha | ImGuiColorEditFlags_NoInputs |
                              ImGuiColorEditFlags_NoOptions | ImGuiColorEditFlags_NoSidePreview |
                              ImGuiColorEditFlags_NoLabel)) {
    setHsv(page, setting, hsv);
  }
  const Rect whole = itemRect();
  const ImVec2 shade =
      pickerPart(ui, format("%s:shade", setting.key),
                 rectAt(whole.Min.x, whole.Min.y, whole.GetHeight(), whole.GetHeight()), hsv.y);
  const ImVec2 hue =
      pickerPart(ui, format("%s:hue", setting.key),
                 {{whole.Max.x - ImGui::GetFrameHeight(), whole.Min.y}, whole.Max}, hsv.x);
  if (const glm::vec3 step{hue.x + hue.y, shade.x, -shade.y}; step != glm::vec3(0)) {
    setHsv(page, setting, glm::clamp(glm::vec3(hsv) + step, 0.0F, 1.0F));
  }
  for (const std::uint32_t hex : kPresets) {
    if (hex != kPresets[0]) ImGui::SameLine(0, 4.4F);
    if (swatch(ui, format("%s=%06x", setting.key, hex).get(), {hex}, "", nullptr, 32)) {
      page.set(setting.id, hex);
    }
  }
  valueBox(page, setting, format("#%06x", colour.hex).get(), kWidth);
}

}  // namespace

void colourControl(Page& page, const Setting& setting) {
  const float left = ImGui::GetCursorPosX();
  constexpr float kOutcomeWidth = 22;
  const Atmosphere& atmosphere = page.frame.panes()[0].atmosphere;
  const bool isMapped = atmosphere.fog.tone.mapsFog();
  strip(page, setting, isMapped ? kOutcomeWidth + 4 : 0);
  ImGui::SameLine(0, 4);
  const Colour colour = colourOf(setting, page.settings);
  const bool follows = setting.field.get(page.settings) == kUnset;
  // Under the scene's light the swatch has the colour that shows, and its text the one that is set.
  const bool isLit = setting.id == Key::FogColour && page.settings.fogFollowsLight &&
                     sceneInfo(page.settings.scene).outdoors &&
                     !controlHoldsLitColour(page.settings);
  const Colour lit = toColour(atmosphere.colour);
  const ShortText help =
      isLit
          ? format("This light turns %06x into %06x. Opens the colour picker.", colour.hex, lit.hex)
          : format("Opens the colour picker, which also takes a typed colour.");
  const bool clicked =
      swatch(page.ui, format("%s:swatch", setting.key).get(), isLit ? lit : colour,
             follows ? "as fog" : format("%06x", colour.hex).get(), help.get(), kValueWidth);
  if (beginPopup(page.ui, setting.key, clicked)) {
    picker(page, setting);
    ImGui::EndPopup();
  }
  if (isMapped) {
    const Colour outcome =
        toColour(setting.id == Key::Background ? atmosphere.background
                                               : colourOnScreen(atmosphere.fog, atmosphere.colour));
    ImGui::SameLine(0, 4);
    swatch(page.ui, format("%s:outcome", setting.key).get(), outcome, "",
           format("After tone mapping it shows as %06x.", outcome.hex).get(), kOutcomeWidth);
  }

  if (setting.unset == nullptr || follows) return;
  ImGui::SetCursorPosX(left);
  if (button(page.ui, format("%s=%s", setting.key, setting.unset->name).get(),
             "Match the fog again", setting.unset->help, Emphasis::Plain, -FLT_MIN)) {
    page.set(setting.id, kUnset);
  }
}

}  // namespace foglab
