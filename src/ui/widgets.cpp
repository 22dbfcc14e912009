#include "ui/widgets.h"

#include <cmath>
#include <utility>

namespace foglab {
namespace {

// ImGui's own delay counts frames, and a still page draws none.
void offerTooltip(Ui& ui, const char* help) {
  constexpr double kDelay = 0.7;
  Tooltip& tooltip = ui.tooltip;
  const ImGuiID id = ImGui::GetItemID();
  if (std::exchange(tooltip.owner, id) != id) tooltip.due = ui.now + kDelay;
  // Someone who has used the control needs no telling.
  if (ImGui::IsMouseDown(0)) tooltip.due = HUGE_VAL;
  if (ui.now < tooltip.due) {
    if (tooltip.due != HUGE_VAL) ui.output.wakeIn = tooltip.due - ui.now;
    return;
  }
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {10, 8});
  if (ImGui::BeginTooltip()) {
    keepEdgesCrisp(ui);
    ImGui::PushTextWrapPos(280);
    paragraph(help, ink::kText);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
  }
  ImGui::PopStyleVar(2);
}

}  // namespace

void beginWindow(const Ui& ui, const char* name, Rect rect, ImVec2 padding,
                 ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(rect.Min);
  ImGui::SetNextWindowSize(ImMax(rect.GetSize(), ImVec2(1, 1)));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleVar();
  keepEdgesCrisp(ui);
}

void keepEdgesCrisp(const Ui& ui) { ImGui::GetWindowDrawList()->_FringeScale = 1 / ui.pixelRatio; }

void listControl(Ui& ui, const char* name, Rect rect) {
  if (!ImGui::GetCurrentWindow()->ClipRect.Contains(rect.GetCenter())) return;
  Control& control = ui.output.controls.emplace_back();
  ImStrncpy(control.name.data(), name, control.name.size());
  control.rect = rect;
}

void finishItem(Ui& ui, const char* name, const char* help, Rect listed) {
  listControl(ui, name, listed);
  describe("button", name, listed);
  describe("help", help);
  if (ui.input.touch || (!ImGui::IsItemHovered() && !ImGui::IsItemActive())) return;
  ui.output.cursor = "pointer";
  if (help != nullptr) offerTooltip(ui, help);
}

bool disclosure(Ui& ui, const char* name, const char* text, const char* help, bool& open) {
  const bool clicked = button(ui, name, "", help, Emphasis::Quiet, -FLT_MIN);
  open = open != clicked;
  describeState("expanded", open);
  const Rect row = itemRect();
  drawIcon(open ? Icon::Down : Icon::Right, {row.Min.x + 9, row.GetCenter().y}, ink::kDim);
  drawText({row.Min + ImVec2(22, 0), row.Max}, Font::Bold, ink::kText, text);
  return clicked;
}

void label(const char* text, ImU32 colour, Font font) {
  const Rect line = rectAt(ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y,
                           textWidth(font, text), ImGui::GetFrameHeight());
  ImGui::Dummy(line.GetSize());
  describe("text", "", line);
  describe("text", text);
  if (ImGui::IsItemVisible()) drawText(line, font, colour, text);
}

void paragraph(const char* text, ImU32 colour) {
  const ImFont& face = *fontOf(Font::Small);
  const float wrapAt = ImGui::GetCurrentWindow()->DC.TextWrapPos;
  const float width = wrapAt > 0 ? wrapAt : ImGui::GetContentRegionAvail().x;
  // ImGui's own wrapping has no line spacing, and also breaks after the dot of "three.js" or "0.5".
  ImVec2 size;
  for (std::string_view rest = text; !rest.empty(); size.y += 18) {
    std::size_t length =
        face.CalcWordWrapPositionA(face.Scale, rest.data(), rest.data() + rest.size(), width) -
        rest.data();
    const std::size_t space = rest.rfind(' ', length);
    if (length < rest.size() && space != std::string_view::npos) length = space;
    const std::string_view line = rest.substr(0, ImMax<std::size_t>(length, 1));
    const ImVec2 at = ImGui::GetCursorScreenPos();
    drawText(rectAt(at.x, at.y + size.y, width, 18), Font::Small, colour, line);
    size.x = ImMax(size.x, std::ceil(textWidth(Font::Small, line)));
    rest.remove_prefix(ImMin(rest.find_first_not_of(' ', line.size()), rest.size()));
  }
  ImGui::Dummy(size);
  describe("text", "", itemRect());
  describe("text", text);
}

void heading(const char* text) {
  ImGui::PushFont(fontOf(Font::Bold));
  ImGui::SeparatorText(text);
  describe("text", "", itemRect());
  describe("text", text);
  ImGui::PopFont();
}

void alignRight(float width) { ImGui::SameLine(ImGui::GetContentRegionMax().x - width); }

float buttonWidth(const char* text) {
  return std::ceil(textWidth(Font::Body, text)) + 2 * ImGui::GetStyle().FramePadding.x;
}

bool button(Ui& ui, const char* name, const char* text, const char* help, Emphasis emphasis,
            float width, float height) {
  const bool accent = emphasis == Emphasis::Accent;
  const bool quiet = emphasis == Emphasis::Quiet;
  const ImVec2 size{width != 0 ? width : buttonWidth(text), ImMax(height, ImGui::GetFrameHeight())};
  const ImU32 plainText = quiet ? ink::kDim : ink::kText;
  const ImU32 plainGround = quiet ? 0 : ink::kControl;
  ImGui::PushStyleColor(ImGuiCol_Text, accent ? ink::kOnAccent : plainText);
  ImGui::PushStyleColor(ImGuiCol_Button, accent ? ink::kAccent : plainGround);
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, accent ? ink::kAccentHover : ink::kHover);
  ImGui::PushStyleColor(ImGuiCol_ButtonActive, accent ? ink::kAccentHover : ink::kHover);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
  ImGui::PushFont(fontOf(accent ? Font::Bold : Font::Body));
  const bool clicked = ImGui::Button(format("%s###%s", text, name).get(), size);
  ImGui::PopFont();
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(4);
  finishItem(ui, name, help);
  describe("text", text);
  return clicked;
}

bool iconButton(Ui& ui, const char* name, Icon icon, const char* help, bool enabled) {
  ImGui::BeginDisabled(!enabled);
  const bool clicked = button(ui, name, "", help, Emphasis::Quiet, ImGui::GetFrameHeight());
  ImGui::EndDisabled();
  describeState("disabled", !enabled);
  drawIcon(icon, itemRect().GetCenter(), enabled ? ink::kText : ink::kFaint);
  return clicked;
}

bool checkbox(Ui& ui, const char* name, bool on, const char* text, const char* help) {
  // A box as tall as the row would shout, so it is smaller and the row's height still takes a tap.
  constexpr float kShrink = 4;
  ImGuiStyle& style = ImGui::GetStyle();
  const ImVec2 corner = ImGui::GetCursorPos();
  ImGui::BeginGroup();
  ImGui::Dummy({0, ImGui::GetFrameHeight()});
  ImGui::SetCursorPos(corner + ImVec2(0, kShrink));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, style.FramePadding - ImVec2(0, kShrink));
  ImGui::PushStyleVar(ImGuiStyleVar_FrameRounding, 4);
  ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 1);
  style.TouchExtraPadding = {kShrink, kShrink};
  const bool clicked = ImGui::Checkbox(format("%s###%s", text, name).get(), &on);
  style.TouchExtraPadding = {};
  ImGui::PopStyleVar(3);
  finishItem(ui, name, help);
  describe("role", "checkbox");
  describe("text", text);
  describeState("on", on);
  ImGui::EndGroup();
  return clicked;
}

Slider slider(Ui& ui, const char* name, const char* help, float position, float width) {
  ImGuiContext& context = *ImGui::GetCurrentContext();
  // A knob that is grabbed off its middle does not jump, but centres itself as the drag goes on.
  if (context.ActiveId == ImGui::GetID(format("##%s", name).get())) {
    const float most = ImMax(9 - std::sqrt(context.IO.MouseDragMaxDistanceSqr[0]) / 3, 0.0F);
    context.SliderGrabClickOffset = ImClamp(context.SliderGrabClickOffset, -most, most);
  }
  for (const ImGuiCol part : {ImGuiCol_FrameBg, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive}) {
    ImGui::PushStyleColor(part, 0);
  }
  ImGui::SetNextItemWidth(width);
  const float before = position;
  ImGui::SliderFloat(format("##%s", name).get(), &position, 0, 1, "",
                     ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
  ImGui::PopStyleColor(3);
  Rect track = itemRect();
  track.Expand({-context.Style.GrabMinSize / 2 - 2, 0});
  finishItem(ui, name, help, track);
  describePosition(position);
  const ImVec2 keys = takeStep(name);
  const float step = keys.x - keys.y;
  const bool held = ImGui::IsItemActive();
  // A press on the knob alone must not round its value.
  const bool atEnd = position == 0 || position == 1;
  const bool moved = held && (std::abs(position - before) > 1e-3F || atEnd);
  return {track, ImSaturate(position + step), moved || step != 0, step,
          held || ImGui::IsItemHovered()};
}

void describePosition(float position) {
  describe("role", "slider");
  // Spares a steady frame the formatting.
  if (keyboardAccess().onTrait == nullptr) return;
  describe("position", format("%.0f", 100 * position).get());
}

bool beginPopup(Ui& ui, const char* name, bool open) {
  const Rect opener = itemRect();
  if (open) {
    ImGui::OpenPopup(name);
    ui.panel.popupOpener = opener;
  }
  describeState("expanded", ImGui::IsPopupOpen(name));
  if (!ImGui::IsPopupOpen(name)) return false;
  // This is the placing of a combo's list: below if there is room, and always on the page.
  ImGui::SetNextWindowSizeConstraints({130, 0}, ui.layout.size - ImVec2(16, 16));
  Rect anchor = opener;
  anchor.Expand({0, 4});
  if (!ImGui::BeginComboPopup(ImGui::GetID(name), anchor, ImGuiComboFlags_PopupAlignLeft)) {
    return false;
  }
  keepEdgesCrisp(ui);
  return true;
}

}  // namespace foglab
