#pragma once

// ImGui's widgets under our theme. A widget's name is its identity, and its key in
// foglab.controls(); `help` is its tooltip.

#include "text/format.h"
#include "ui/access.h"
#include "ui/draw.h"
#include "ui/ui.h"

namespace foglab {

// A window that stays where the layout puts it. End it with ImGui::End.
void beginWindow(const Ui& ui, const char* name, Rect rect, ImVec2 padding,
                 ImGuiWindowFlags flags = 0);

// ImGui smooths edges over a point, which is more than a pixel on a sharp screen.
void keepEdgesCrisp(const Ui& ui);

inline Rect itemRect() { return ImGui::GetCurrentContext()->LastItemData.Rect; }

// A row that opens and closes what is under it. Returns whether it was clicked.
bool disclosure(Ui& ui, const char* name, const char* text, const char* help, bool& open);

void listControl(Ui& ui, const char* name, Rect rect);

// Lists the last item, describes it as a button, and gives it the hand cursor and its tooltip.
void finishItem(Ui& ui, const char* name, const char* help, Rect listed = itemRect());

void label(const char* text, ImU32 colour = ink::kDim, Font font = Font::Body);
void paragraph(const char* text, ImU32 colour = ink::kDim);
void heading(const char* text);

// Moves the cursor so that what follows, this wide, ends the line.
void alignRight(float width);

enum class Emphasis : std::uint8_t { Quiet, Plain, Accent };
float buttonWidth(const char* text);
bool button(Ui& ui, const char* name, const char* text, const char* help,
            Emphasis emphasis = Emphasis::Plain, float width = 0, float height = 0);
bool iconButton(Ui& ui, const char* name, Icon icon, const char* help, bool enabled = true);

// True when it is clicked.
bool checkbox(Ui& ui, const char* name, bool on, const char* text, const char* help);

// ImGui's slider with no frame or grab, for the caller to paint a track and a knob on.
struct Slider {
  Rect track;
  float position;  // 0 to 1
  bool moved;
  float step;  // by the arrow keys
  bool lit;    // under the pointer, or held
};
Slider slider(Ui& ui, const char* name, const char* help, float position, float width);

// Describes something that the arrow keys move. `position` is from 0 to 1.
void describePosition(float position);

// Opens under the last item when `open` is true. If it returns true, end it with ImGui::EndPopup.
bool beginPopup(Ui& ui, const char* name, bool open);

}  // namespace foglab
