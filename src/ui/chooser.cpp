#include "ui/chooser.h"

#include <algorithm>
#include <cmath>

#include "settings/presentation.h"

namespace foglab {
namespace {

constexpr float kArrowWidth = 14;
constexpr Choice kMore{"more", "More", "The other choices."};

ShortText nameOf(const char* key, const Choice& choice) {
  return format("%s=%s", key, choice.name);
}

float segmentWidth(const char* text) { return textWidth(Font::Body, text) + 15; }

// The arrow keys go through a row of these.
bool radio(Ui& ui, const char* key, const Option& option, double chosen, float width) {
  const bool isChosen = option.value == chosen;
  const bool clicked =
      button(ui, nameOf(key, *option.choice).get(), option.label, option.choice->help,
             isChosen ? Emphasis::Accent : Emphasis::Plain, width);
  describe("role", "radio");
  describeState("on", isChosen);
  return clicked;
}

// `title` is the chosen one of the options, or else the word "More".
std::optional<double> overflow(Ui& ui, const char* key, const char* title,
                               std::span<const Option> options, double chosen) {
  const bool holdsChosen = title != kMore.label;
  const ShortText name = nameOf(key, kMore);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const Rect rect{corner,
                  corner + ImVec2(ImGui::GetContentRegionAvail().x, ImGui::GetFrameHeight())};
  ImGui::SetNextItemWidth(rect.GetWidth());
  ImGui::SetNextWindowSizeConstraints({130, 0}, ui.layout.size - ImVec2(16, 16));
  ImGui::PushStyleColor(ImGuiCol_FrameBg, holdsChosen ? ink::kAccent : 0);
  ImGui::PushStyleColor(ImGuiCol_FrameBgHovered, holdsChosen ? ink::kAccentHover : ink::kHover);
  const bool open =
      ImGui::BeginCombo(format("##%s", name.get()).get(), nullptr,
                        ImGuiComboFlags_NoArrowButton | ImGuiComboFlags_PopupAlignLeft);
  ImGui::PopStyleColor(2);
  std::optional<double> picked;
  if (open) {
    ui.panel.popupOpener = rect;
    keepEdgesCrisp(ui);
    picked = listOptions(ui, key, options, chosen);
    ImGui::EndCombo();
  }
  finishItem(ui, name.get(), open ? nullptr : kMore.help, rect);
  describeState("expanded", open);
  const Font font = holdsChosen ? Font::Bold : Font::Body;
  const ImU32 colour = holdsChosen ? ink::kOnAccent : ink::kText;
  const Rect text{rect.Min, rect.Max - ImVec2(kArrowWidth, 0)};
  drawText(text, font, colour, title, Align::Centre);
  drawIcon(Icon::Down, text.GetCenter() + ImVec2(textWidth(font, title) / 2 + 9, 0.5F), colour);
  return picked;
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
  // After an engine's own modes.
  const char* heading = "With the drop-in";
  for (std::size_t i = 0; setting.id == Key::Curve && i < setting.choices.size(); ++i) {
    const Choice& choice = setting.choices.at(i);
    if (choiceLabel(setting, settings, static_cast<double>(i)) != nullptr) continue;
    options.add({&choice, choice.label, static_cast<double>(i), std::exchange(heading, nullptr)});
  }
  return options;
}

std::optional<double> segmented(Ui& ui, const char* key, std::span<const Option> options,
                                double chosen) {
  const float width = ImGui::GetContentRegionAvail().x;
  float used = 0;
  for (const Option& option : options) used += segmentWidth(option.label);
  std::size_t fitting = options.size();
  const char* more = kMore.label;
  float moreWidth = 0;
  // A group with a heading needs the list.
  const auto hasHeading = [](const Option& option) { return option.heading != nullptr; };
  while (fitting > 0 &&
         (used + moreWidth > width ||
          std::any_of(options.begin(), options.begin() + static_cast<int>(fitting), hasHeading))) {
    const Option& last = options[--fitting];
    used -= segmentWidth(last.label);
    if (last.value == chosen) more = last.label;
    moreWidth = ImMax(segmentWidth(more), segmentWidth(kMore.label)) + kArrowWidth;
  }

  const ImVec2 corner = ImGui::GetCursorScreenPos();
  fill({corner, corner + ImVec2(width, ImGui::GetFrameHeight())}, ink::kControl);
  const bool overflows = fitting < options.size();
  const float spare =
      (width - used - moreWidth) / static_cast<float>(fitting + (overflows ? 1 : 0));
  std::optional<double> picked;
  for (const Option& option : options.first(fitting)) {
    const bool isLast = &option == &options.back();
    if (radio(ui, key, option, chosen,
              isLast ? -FLT_MIN : std::round(segmentWidth(option.label) + spare))) {
      picked = option.value;
    }
    if (!isLast) ImGui::SameLine(0, 0);
  }
  const auto listed =
      overflows ? overflow(ui, key, more, options.subspan(fitting), chosen) : std::nullopt;
  return picked ? picked : listed;
}

std::optional<double> chips(Ui& ui, const char* key, std::span<const Option> options,
                            double chosen) {
  std::optional<double> picked;
  for (const Option& option : options) {
    const float width = buttonWidth(option.label) - 4;
    if (&option != options.data()) ImGui::SameLine(0, 4);
    if (width > ImGui::GetContentRegionAvail().x && &option != options.data()) ImGui::NewLine();
    if (radio(ui, key, option, chosen, width)) {
      picked = option.value;
    }
  }
  return picked;
}

std::optional<double> listOptions(Ui& ui, const char* key, std::span<const Option> options,
                                  double chosen) {
  std::optional<double> picked;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {14, 0});
  for (const Option& option : options) {
    if (option.heading != nullptr) label(option.heading, ink::kDim, Font::Small);
    const bool isChosen = option.value == chosen;
    ImGui::PushStyleColor(ImGuiCol_Text, isChosen ? ink::kAccent : ink::kText);
    if (ImGui::Selectable(option.label, isChosen, 0, {0, ImGui::GetFrameHeight()})) {
      picked = option.value;
    }
    ImGui::PopStyleColor();
    if (isChosen && ImGui::IsWindowAppearing()) ImGui::SetScrollHereY();
    finishItem(ui, nameOf(key, *option.choice).get(), option.choice->help);
    describe("text", option.label);
    describeState("on", isChosen);
  }
  ImGui::PopStyleVar();
  return picked;
}

}  // namespace foglab
