#include "ui/chooser.h"

#include <cmath>

#include "settings/presentation.h"
#include "settings/values.h"

namespace foglab {
namespace {

constexpr float kArrowWidth = 14;

ShortText nameOf(const char* key, const Option& option) {
  return format("%s=%s", key, option.choice->name);
}

float segmentWidth(const char* label) { return textWidth(Font::Body, label) + 16; }

bool segment(Ui& ui, const char* name, Rect rect, const Option& option, bool chosen, bool arrow) {
  const Response response = interact(ui, name, rect, option.choice->help);
  rect.Expand(-2);
  if (chosen || response.hovered) fill(rect, chosen ? ink::kAccent : ink::kHover, kRounding - 2);
  const ImU32 colour = chosen ? ink::kOnAccent : ink::kText;
  const Font font = chosen ? Font::Bold : Font::Body;
  if (arrow) {
    rect.Max.x -= kArrowWidth;
    drawIcon(Icon::Down, rect.GetCenter() + ImVec2(textWidth(font, option.label) / 2 + 9, 0.5F),
             colour);
  }
  drawText(rect, font, colour, option.label, Align::Centre);
  return response.clicked;
}

}  // namespace

Options optionsOf(const Setting& setting, const Settings& settings) {
  Options options;
  if (setting.unset != nullptr) options.add({setting.unset, setting.unset->label, kUnset});
  for (std::size_t i = 0; i < setting.choices.size(); ++i) {
    const auto value = static_cast<double>(i);
    const char* label = choiceLabel(setting, settings, value);
    if (label != nullptr) options.add({&setting.choices.at(i), label, value});
  }
  return options;
}

std::optional<double> segmented(Ui& ui, const char* key, Rect rect, std::span<const Option> options,
                                double chosen) {
  static constexpr Choice kMore{"more", "More", "The other choices."};
  float used = 0;
  for (const Option& option : options) used += segmentWidth(option.label);
  std::size_t shown = options.size();
  Option more{&kMore, kMore.label};
  float moreWidth = 0;
  while (shown > 0 && used + moreWidth > rect.GetWidth()) {
    const Option& last = options[--shown];
    used -= segmentWidth(last.label);
    if (last.value == chosen) more.label = last.label;
    moreWidth = ImMax(segmentWidth(more.label), segmentWidth(kMore.label)) + kArrowWidth;
  }

  fill(rect, ink::kControl);
  const bool hasMenu = shown < options.size();
  const float spare =
      (rect.GetWidth() - used - moreWidth) / static_cast<float>(shown + (hasMenu ? 1 : 0));
  std::optional<double> picked;
  for (const Option& option : options.first(shown)) {
    const bool isLast = &option == &options.back();
    const Rect cell =
        isLast ? rect : cutLeft(rect, std::round(segmentWidth(option.label) + spare), 0);
    if (segment(ui, nameOf(key, option).get(), cell, option, option.value == chosen, false)) {
      picked = option.value;
    }
  }
  if (!hasMenu) return picked;
  const bool open =
      segment(ui, nameOf(key, more).get(), rect, more, more.label != kMore.label, true);
  const auto fromMenu = menu(ui, key, rect, open, options.subspan(shown), chosen);
  return picked ? picked : fromMenu;
}

std::optional<double> chips(Ui& ui, const char* key, Column& column,
                            std::span<const Option> options, double chosen) {
  std::optional<double> picked;
  Rect row = column.take(ui.controlHeight(), kGap);
  for (const Option& option : options) {
    const float width = buttonWidth(option.label) - 6;
    if (width > row.GetWidth()) row = column.take(ui.controlHeight(), kGap);
    if (button(ui, nameOf(key, option).get(), cutLeft(row, width, 4), option.label,
               option.choice->help, option.value == chosen ? Emphasis::Accent : Emphasis::Plain)) {
      picked = option.value;
    }
  }
  return picked;
}

std::optional<double> menu(Ui& ui, const char* key, Rect anchor, bool open,
                           std::span<const Option> options, double chosen) {
  constexpr float kInset = 6;
  if (open) {
    ImGui::OpenPopup(key);
    ui.menuScroll = {};
  }
  if (!ImGui::IsPopupOpen(key)) return {};
  const float rowHeight = ui.controlHeight() + 1;
  ImVec2 size{130, 2 * kInset};
  for (const Option& option : options) {
    size.x = ImMax(size.x, buttonWidth(option.label) + 2 * kInset + 12);
    size.y += option.heading != nullptr ? 2 * rowHeight : rowHeight;
  }
  Rect box;
  if (!beginPopup(ui, key, anchor, size, box)) return {};

  box.Expand({0, -kInset});
  std::optional<double> picked;
  Column column = beginScroll(ui, ui.menuScroll, box, kInset);
  const auto indented = [](Rect row) { return Rect(row.Min + ImVec2(10, 0), row.Max); };
  for (const Option& option : options) {
    if (option.heading != nullptr) {
      drawText(indented(column.take(rowHeight, 0)), Font::Small, ink::kAccent, option.heading);
    }
    const Rect row = column.take(rowHeight, 0);
    const bool isChosen = option.value == chosen;
    const Response response = interact(ui, nameOf(key, option).get(), row, option.choice->help);
    if (isChosen || response.hovered) fill(row, isChosen ? ink::kAccent : ink::kHover);
    drawText(indented(row), isChosen ? Font::Bold : Font::Body,
             isChosen ? ink::kOnAccent : ink::kText, option.label);
    if (response.clicked) picked = option.value;
  }
  endScroll(ui, ui.menuScroll, box, column);
  if (picked) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return picked;
}

}  // namespace foglab
