#include "ui/rows.h"

#include <cmath>

#include "app/json.h"
#include "settings/edits.h"
#include "settings/presentation.h"
#include "settings/slider.h"
#include "settings/values.h"
#include "ui/chooser.h"
#include "ui/colour_control.h"

namespace foglab {
namespace {

ShortText shownNumber(const Setting& setting, const Settings& settings) {
  const double value = setting.field.get(settings);
  if (setting.spread == Spread::Clock && std::abs(value) < 1e4) return format("%.1f", value);
  if (setting.kind == Kind::Integer) {
    return value >= 1e6 ? format("1M") : formatCount(static_cast<int>(value));
  }
  ShortText text;
  for (int digits = setting.derived ? 3 : 5; digits > 0; --digits) {
    text = formatNumber(value, digits);
    if (textWidth(Font::Body, text.get()) < kValueWidth - 4) break;
  }
  return text;
}

void slider(Page& page, Rect rect, const Setting& setting) {
  Ui& ui = page.ui;
  const Rect value = cutRight(rect, kValueWidth, 14);
  rect.Min.x += 7;
  // The knob overhangs the track's ends, and can be grabbed there too.
  Rect reach = rect;
  reach.Expand({9, 2});
  const std::size_t listed = ui.controls.size();
  const Response response = interact(ui, setting.key, reach, setting.help);
  if (ui.controls.size() > listed) ui.controls.back().rect = rect;
  if (response.dragged) {
    ui.focused = &setting;
    change(page, setting,
           sliderValue(setting, usualTrack(setting, page.settings), pointerAlong(rect)));
  }

  const auto position = static_cast<float>(
      sliderPosition(usualTrack(setting, page.settings), setting.field.get(page.settings)));
  const ImVec2 knob{ImLerp(rect.Min.x, rect.Max.x, position), std::floor(rect.GetCenter().y)};
  fill({rect.Min.x, knob.y - 2, rect.Max.x, knob.y + 2}, ink::kHover, 2);
  const bool isClock = setting.spread == Spread::Clock;
  fill({rect.Min.x, knob.y - 2, knob.x, knob.y + 2}, isClock ? ink::kFaint : ink::kAccent, 2);
  drawKnob(knob, ui.focused == &setting ? ink::kAccentHover : ink::kText,
           response.hovered || response.held);
  valueBox(page, setting, value, shownNumber(setting, page.settings).get());
}

void pauseButton(Page& page, Rect rect) {
  const bool paused = page.settings.paused;
  if (iconButton(page.ui, "paused", rect, paused ? Icon::Play : Icon::Pause,
                 paused ? "Plays the animation (Space)." : "Pauses the animation (Space).")) {
    page.edit(SetValue{Key::Paused, paused ? 0.0 : 1.0});
  }
}

}  // namespace

void change(Page& page, const Setting& setting, double value) {
  page.edit(SetValue{setting.id, value});
}

void askForTyping(Page& page, const Setting& setting, Rect rect) {
  Json request;
  request.number("key", static_cast<int>(setting.id))
      .text("label", labelOf(setting, page.settings));
  request.text("value", writeValue(setting, page.settings)).rect("rect", rect);
  page.ui.ask(Request::Type, request.object().c_str());
}

void valueBox(Page& page, const Setting& setting, Rect rect, const char* text) {
  const Response response =
      interact(page.ui, format("%s:value", setting.key).get(), rect, "Click to type a value.");
  if (response.hovered) page.ui.cursor = "text";
  fill(rect, response.hovered ? ink::kHover : ink::kControl);
  drawText(rect, Font::Body, ink::kText, text, Align::Centre);
  if (response.clicked) askForTyping(page, setting, rect);
}

void choiceControl(Page& page, Rect rect, const Setting& setting) {
  const auto picked = segmented(page.ui, setting.key, rect, optionsOf(setting, page.settings).all(),
                                shownValue(setting, page.settings));
  if (!picked) return;
  const bool lacksImage = !page.editor.hasOwnImage && setting.id == Key::Texture &&
                          *picked == static_cast<double>(CubeTexture::Own);
  if (lacksImage) {
    page.ui.ask(Request::PickImage, "");
  } else {
    change(page, setting, *picked);
  }
}

void settingRow(Page& page, Column& column, const Setting& setting) {
  if (!applies(setting, page.settings)) return;
  Rect rect = column.take(page.ui.controlHeight(), kGap);
  Rect label = cutLeft(rect, kLabelWidth, 0);
  drawText(label, Font::Body, ink::kDim, labelOf(setting, page.settings));
  if (setting.spread == Spread::Clock) {
    cutRight(label, 0, kGap + 2);
    pauseButton(page, cutRight(label, 36));
  }
  switch (setting.kind) {
    case Kind::Number:
    case Kind::Integer:
      slider(page, rect, setting);
      break;
    case Kind::Toggle: {
      const bool on = setting.field.get(page.settings) != 0;
      if (toggleSwitch(page.ui, setting.key, cutLeft(rect, 40), on, "", setting.help)) {
        change(page, setting, on ? 0 : 1);
      }
      break;
    }
    case Kind::Choice:
      choiceControl(page, rect, setting);
      break;
    case Kind::Colour:
      colourControl(page, column, rect, setting);
      break;
  }
}

void sectionRows(Page& page, Column& column, Section section) {
  for (const Setting& row : settingsTable()) {
    if (row.section == section) settingRow(page, column, row);
  }
}

}  // namespace foglab
