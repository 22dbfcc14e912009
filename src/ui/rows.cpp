#include "ui/rows.h"

#include <algorithm>
#include <cmath>

#include "instruments/survey.h"
#include "settings/engine_pick.h"
#include "settings/presentation.h"
#include "settings/world_size.h"
#include "ui/chooser.h"

namespace foglab {
namespace {

ShortText boxText(const Setting& setting, const Settings& settings) {
  const double value = controlValue(setting, settings);
  if (setting.spread == Spread::Clock && std::abs(value) < 1e4) {
    // In whole seconds while it runs, so that most frames need no pass over the panel.
    return settings.paused ? format("%.1f", value) : format("%.0f", std::floor(value));
  }
  if (setting.kind == Kind::Integer) {
    return value >= 1e6 ? format("1M") : formatCount(static_cast<int>(value));
  }
  ShortText text;
  for (int digits = setting.derived ? 3 : 5; digits > 0; --digits) {
    text = formatNumber(value, digits);
    if (textWidth(Font::Body, text.get()) < kValueWidth - 2) break;
  }
  return text;
}

Track currentTrack(const Page& page, const Setting& row) {
  const auto& dragged = page.ui.panel.dragged;
  const auto isRange = [](Key key) { return key == Key::Near || key == Key::Far; };
  const bool sharesIt =
      dragged && (dragged->key == row.id || (isRange(dragged->key) && isRange(row.id)));
  if (sharesIt && dragged->usual == usualTrack(row, page.settings) &&
      dragged->value == setting(dragged->key).field.get(page.settings)) {
    const double value = row.field.get(page.settings);
    const Span span = dragged->track.span;
    if (dragged->key == row.id || (value >= span.min && value <= span.max)) return dragged->track;
  }
  return trackFor(row, page.settings);
}

void numberControl(Page& page, const Setting& setting, bool dimmed) {
  PanelState& panel = page.ui.panel;
  const Track track = currentTrack(page, setting);
  const auto place = [&] {
    return static_cast<float>(sliderPosition(track, controlValue(setting, page.settings)));
  };
  const char* unread = setting.id == Key::Density
                           ? "This curve has no density. Dragging it switches to one that has."
                           : "This curve has no range. Dragging it switches to one that has.";
  if (isDropInKey(setting.id)) {
    unread = "The engine's own fog lacks this. Dragging it takes the drop-in.";
  }
  const Slider bar =
      slider(page.ui, setting.key, dimmed ? unread : setting.help, place(), -kValueWidth - 4);
  if (ImGui::IsItemActive()) panel.focused = setting.id;
  if (bar.moved) {
    const Track usual = usualTrack(setting, page.settings);
    page.set(setting.id, sliderValue(setting, track, bar.position));
    panel.dragged = {setting.id, setting.field.get(page.settings), usual, track};
  }

  const ImVec2 knob{ImLerp(bar.track.Min.x, bar.track.Max.x, place()),
                    std::floor(bar.track.GetCenter().y)};
  const ImU32 knobInk = panel.focused == setting.id ? ink::kAccentHover : ink::kText;
  fill({bar.track.Min.x, knob.y - 2, bar.track.Max.x, knob.y + 2}, ink::kHover, 2);
  fill({bar.track.Min.x, knob.y - 2, knob.x, knob.y + 2},
       dimmed || setting.spread == Spread::Clock ? ink::kFaint : ink::kAccent, 2);
  drawKnob(knob, dimmed ? ink::kUnread : knobInk, bar.lit);
  ImGui::SameLine(0, 4);
  valueBox(page, setting, boxText(setting, page.settings).get(), kValueWidth, dimmed);
}

}  // namespace

void valueBox(Page& page, const Setting& setting, const char* text, float width, bool dimmed) {
  const ShortText name = format("%s:value", setting.key);
  if (button(page.ui, name.get(), text, "Click to type a value.",
             dimmed ? Emphasis::Quiet : Emphasis::Plain, width)) {
    page.ui.ask(Request::Type, name.get());
  }
  describe("role", "value");
  if (ImGui::IsItemHovered()) page.ui.output.cursor = "text";
}

void choiceControl(Page& page, Key key) {
  const Setting& row = setting(key);
  const auto picked = segmented(page.ui, row.key, optionsOf(row, page.settings).all(),
                                controlValue(row, page.settings));
  if (key == Key::Texture && picked == static_cast<double>(CubeTexture::Own) &&
      !page.editor.hasOwnImage) {
    page.ui.ask(Request::PickImage, "");
  } else if (picked) {
    page.set(key, *picked);
  }
}

void fitFogButton(Page& page) {
  alignRight(buttonWidth("Fit the fog"));
  if (button(page.ui, "fit-fog", "Fit the fog", "Stretches the fog's lengths to suit this size.",
             Emphasis::Accent)) {
    page.setAll("Fit the fog", page.settings.scene == Scene::Own ? withFogFittedToView(page.frame)
                                                                 : withFogFitted(page.settings));
  }
}

void settingRow(Page& page, Key key) {
  const Setting& row = setting(key);
  const bool dimmed = !applies(row, page.settings);
  if (!isOffered(row, page.settings)) return;
  const float left = ImGui::GetCursorPosX();
  label(labelOf(row, page.settings), dimmed ? ink::kUnread : ink::kDim);
  const Rect line = itemRect();
  ImGui::SameLine(left + kLabelWidth);
  switch (row.kind) {
    case Kind::Number:
    case Kind::Integer:
      numberControl(page, row, dimmed);
      break;
    case Kind::Toggle:
      if (const bool on = row.field.get(page.settings) != 0;
          checkbox(page.ui, row.key, on, "", row.help)) {
        page.set(key, !on);
      }
      break;
    case Kind::Choice:
      choiceControl(page, key);
      break;
    case Kind::Colour:
      colourControl(page, row);
      break;
  }
  // Until the tab has its full height, ImGui would cut the scroll short.
  if (page.ui.panel.toReveal == key && !page.ui.panel.wantedTab) {
    ImGui::ScrollToRect(ImGui::GetCurrentWindow(),
                        {line.Min, line.Max + ImVec2(0, line.GetHeight())},
                        ImGuiScrollFlags_KeepVisibleEdgeY | ImGuiScrollFlags_NoScrollParent);
  }
}

void sectionRows(Page& page, Section section, std::span<const Key> skip) {
  for (const Setting& row : settingsTable()) {
    if (row.section == section && std::find(skip.begin(), skip.end(), row.id) == skip.end()) {
      settingRow(page, row.id);
    }
  }
}

}  // namespace foglab
