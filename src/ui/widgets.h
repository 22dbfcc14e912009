#pragma once

// The parts that the panel is made of. A widget's name is its identity, and its key in
// foglab.controls(); `help` is its tooltip.

#include "ui/type.h"

namespace foglab {

constexpr ImGuiWindowFlags kBareWindow = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                         ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav |
                                         ImGuiWindowFlags_NoScrollWithMouse;

struct Response {
  bool hovered = false;
  bool pressed = false;  // in this pass
  bool held = false;
  bool clicked = false;
  bool dragged = false;  // the pointer's place should set a value
};

Response interact(Ui& ui, const char* name, Rect rect, const char* help);
void listControl(Ui& ui, const char* name, Rect rect);

void keepEdgesCrisp(const Ui& ui, ImDrawList& list);
void fill(Rect rect, ImU32 colour, float rounding = kRounding);
Rect cutLeft(Rect& rect, float width, float gap = kGap);
Rect cutRight(Rect& rect, float width, float gap = kGap);

enum class Icon : std::uint8_t { Down, Right, Close, Play, Pause };
void drawIcon(Icon icon, ImVec2 centre, ImU32 colour);

enum class Emphasis : std::uint8_t { Quiet, Plain, Accent };
float buttonWidth(const char* label);
bool button(Ui& ui, const char* name, Rect rect, const char* label, const char* help,
            Emphasis emphasis = Emphasis::Plain);
bool iconButton(Ui& ui, const char* name, Rect rect, Icon icon, const char* help,
                Emphasis emphasis = Emphasis::Plain);

// A switch with its label to the right. True when it is clicked.
float switchWidth(const char* label);
bool toggleSwitch(Ui& ui, const char* name, Rect rect, bool on, const char* label,
                  const char* help);

// A slider's knob, and the place along a track, 0 to 1, that the pointer is at.
void drawKnob(ImVec2 centre, ImU32 colour, bool large);
float pointerAlong(Rect track);

// Clips to `rect` and scrolls by wheel, finger or bar. End it with the column that it gave.
Column beginScroll(Ui& ui, Scroll& scroll, Rect rect, float inset);
void endScroll(Ui& ui, Scroll& scroll, Rect rect, const Column& column);

// A box by `anchor`, once ImGui::OpenPopup(name) is called. If true, close with ImGui::EndPopup.
bool beginPopup(const Ui& ui, const char* name, Rect anchor, ImVec2 size, Rect& box);

}  // namespace foglab
