#include "ui/widgets.h"

#include <cmath>
#include <utility>

namespace foglab {
namespace {

// Below `anchor` if there is room, else above it, and always on the page.
Rect placeBy(Rect anchor, ImVec2 size) {
  const ImVec2 page = ImGui::GetIO().DisplaySize;
  const ImVec2 margin{8, 8};
  size = ImMin(size, page - margin * 2);
  ImVec2 at{anchor.Max.x - size.x, anchor.Max.y + kGap};
  if (at.y + size.y > page.y - margin.y) at.y = anchor.Min.y - kGap - size.y;
  at = ImFloor(ImMax(ImMin(at, page - margin - size), margin));
  return {at, at + size};
}

void drawFloatingBox(ImDrawList& list, Rect box) {
  list.AddRectFilled(box.Min, box.Max, ink::kFaint, kRounding + 2);
  list.AddRectFilled(box.Min + ImVec2(1, 1), box.Max - ImVec2(1, 1), ink::kWell, kRounding + 1);
}

void offerTip(Ui& ui, ImGuiID id, Rect anchor, const char* help) {
  constexpr double kDelay = 0.7;
  if (std::exchange(ui.tipOwner, id) != id) ui.tipDue = ui.now + kDelay;
  // Someone who has used the control needs no telling.
  if (ImGui::IsMouseDown(0)) ui.tipDue = HUGE_VAL;
  if (ui.now < ui.tipDue) {
    if (ui.tipDue != HUGE_VAL) ui.wakeIn = ui.tipDue - ui.now;
    return;
  }
  const ImVec2 inset{10, 8};
  Column text{0, 0, ImMin(textWidth(Font::Small, help) + 2, 270.0F)};
  paragraph(text, Font::Small, 0, help);
  const Rect box = placeBy(anchor, ImVec2(text.width, text.y) + inset * 2);
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  keepEdgesCrisp(ui, list);
  drawFloatingBox(list, box);
  text = {box.Min.x + inset.x, box.Min.y + inset.y, text.width};
  paragraph(text, Font::Small, ink::kText, help, &list);
}

// Returns the colour for what stands on it.
ImU32 drawButtonGround(Rect rect, Emphasis emphasis, bool hovered) {
  if (emphasis == Emphasis::Accent) {
    fill(rect, hovered ? ink::kAccentHover : ink::kAccent);
    return ink::kOnAccent;
  }
  if (emphasis == Emphasis::Quiet && !hovered) return ink::kDim;
  fill(rect, hovered ? ink::kHover : ink::kControl);
  return ink::kText;
}

}  // namespace

void listControl(Ui& ui, const char* name, Rect rect) {
  if (!ImGui::GetCurrentWindow()->ClipRect.Contains(rect.GetCenter())) return;
  Control& control = ui.controls.emplace_back();
  ImStrncpy(control.name.data(), name, control.name.size());
  control.rect = rect;
}

Response interact(Ui& ui, const char* name, Rect rect, const char* help) {
  const ImGuiID id = ImGui::GetID(name);
  Response response;
  if (!ImGui::ItemAdd(rect, id)) return response;
  listControl(ui, name, rect);
  if (ui.intent == Intent::Scroll) return response;
  response.clicked = ImGui::ButtonBehavior(rect, id, &response.hovered, &response.held);
  response.pressed = ImGui::IsItemActivated();
  response.dragged = ui.intent == Intent::Drag ? response.held : response.clicked;
  if (ui.touch) response.hovered = response.held;
  if (response.hovered || response.held) ui.cursor = "pointer";
  if (response.hovered && !ui.touch && help != nullptr) offerTip(ui, id, rect, help);
  return response;
}

void keepEdgesCrisp(const Ui& ui, ImDrawList& list) { list._FringeScale = 1 / ui.pixelRatio; }

void fill(Rect rect, ImU32 colour, float rounding) {
  ImGui::GetWindowDrawList()->AddRectFilled(rect.Min, rect.Max, colour, rounding);
}

Rect cutLeft(Rect& rect, float width, float gap) {
  const Rect piece = rectAt(rect.Min.x, rect.Min.y, width, rect.GetHeight());
  rect.Min.x += width + gap;
  return piece;
}

Rect cutRight(Rect& rect, float width, float gap) {
  const Rect piece = rectAt(rect.Max.x - width, rect.Min.y, width, rect.GetHeight());
  rect.Max.x -= width + gap;
  return piece;
}

void drawIcon(Icon icon, ImVec2 centre, ImU32 colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const auto at = [&](float x, float y) { return centre + ImVec2(x, y); };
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
    case Icon::Close:
      stroke({at(-4.5F, -4.5F), at(4.5F, 4.5F)});
      stroke({at(-4.5F, 4.5F), at(4.5F, -4.5F)});
      break;
    case Icon::Play:
      list.AddTriangleFilled(at(-3.5F, -5.5F), at(5.5F, 0), at(-3.5F, 5.5F), colour);
      break;
    case Icon::Pause:
      list.AddRectFilled(at(-4.5F, -5), at(-1.5F, 5), colour);
      list.AddRectFilled(at(1.5F, -5), at(4.5F, 5), colour);
      break;
  }
}

float buttonWidth(const char* label) { return std::ceil(textWidth(Font::Body, label)) + 22; }

bool button(Ui& ui, const char* name, Rect rect, const char* label, const char* help,
            Emphasis emphasis) {
  const Response response = interact(ui, name, rect, help);
  drawText(rect, emphasis == Emphasis::Accent ? Font::Bold : Font::Body,
           drawButtonGround(rect, emphasis, response.hovered), label, Align::Centre);
  return response.clicked;
}

bool iconButton(Ui& ui, const char* name, Rect rect, Icon icon, const char* help,
                Emphasis emphasis) {
  const Response response = interact(ui, name, rect, help);
  drawIcon(icon, rect.GetCenter(), drawButtonGround(rect, emphasis, response.hovered));
  return response.clicked;
}

float switchWidth(const char* label) { return 42 + std::ceil(textWidth(Font::Body, label)); }

bool toggleSwitch(Ui& ui, const char* name, Rect rect, bool on, const char* label,
                  const char* help) {
  const Response response = interact(ui, name, rect, help);
  const Rect track = rectAt(rect.Min.x, std::floor(rect.GetCenter().y) - 10, 34, 20);
  const ImU32 onColour = response.hovered ? ink::kAccentHover : ink::kAccent;
  const ImU32 offColour = response.hovered ? ink::kFaint : ink::kHover;
  fill(track, on ? onColour : offColour, 10);
  ImGui::GetWindowDrawList()->AddCircleFilled(track.Min + ImVec2(on ? 24 : 10, 10), 7,
                                              on ? ink::kOnAccent : ink::kText);
  cutLeft(rect, 34, 8);
  drawText(rect, Font::Body, ink::kText, label);
  return response.clicked;
}

void drawKnob(ImVec2 centre, ImU32 colour, bool large) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(centre, large ? 10 : 9, ink::kPanel);
  list.AddCircleFilled(centre, large ? 8 : 7, colour);
}

float pointerAlong(Rect track) {
  return ImSaturate((ImGui::GetMousePos().x - track.Min.x) / ImMax(track.GetWidth(), 1.0F));
}

Column beginScroll(Ui& ui, Scroll& scroll, Rect rect, float inset) {
  const bool onTop = ImGui::GetCurrentContext()->OpenPopupStack.Size ==
                     ImGui::GetCurrentContext()->BeginPopupStack.Size;
  if (onTop) scroll.offset += ui.wheel;
  if (onTop && ui.intent == Intent::Scroll) scroll.offset -= ImGui::GetIO().MouseDelta.y;
  scroll.offset =
      ImClamp(scroll.offset, 0.0F, ImMax(scroll.contentHeight - rect.GetHeight(), 0.0F));
  ImGui::PushClipRect(rect.Min, rect.Max, true);
  return {rect.Min.x + inset, rect.Min.y - std::round(scroll.offset), rect.GetWidth() - 2 * inset};
}

void endScroll(Ui& ui, Scroll& scroll, Rect rect, const Column& column) {
  scroll.contentHeight = column.y - rect.Min.y + std::round(scroll.offset);
  const float share = rect.GetHeight() / ImMax(scroll.contentHeight, 1.0F);
  if (share < 1 && share > 0) {
    const Rect thumb =
        rectAt(rect.Max.x - 9, rect.Min.y + scroll.offset * share, 9, rect.GetHeight() * share);
    const Response response = interact(ui, "scroll", thumb, nullptr);
    if (response.dragged && !response.pressed) scroll.offset += ImGui::GetIO().MouseDelta.y / share;
    fill({thumb.Min + ImVec2(3, 2), thumb.Max - ImVec2(2, 2)},
         response.hovered || response.held ? ink::kDim : ink::kFaint, 2);
  }
  ImGui::PopClipRect();
}

bool beginPopup(const Ui& ui, const char* name, Rect anchor, ImVec2 size, Rect& box) {
  if (!ImGui::IsPopupOpen(name)) return false;
  box = placeBy(anchor, size);
  ImGui::SetNextWindowPos(box.Min);
  ImGui::SetNextWindowSize(box.GetSize());
  if (!ImGui::BeginPopup(name, kBareWindow)) return false;
  keepEdgesCrisp(ui, *ImGui::GetWindowDrawList());
  drawFloatingBox(*ImGui::GetWindowDrawList(), box);
  return true;
}

}  // namespace foglab
