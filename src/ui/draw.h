#pragma once

// Drawing at a place of our own choosing, for the instruments. It goes into the current window.

#include <string_view>

#include "ui/layout.h"
#include "ui/theme.h"

namespace foglab {

enum class Align : std::uint8_t { Left, Centre, Right };

float textWidth(Font font, std::string_view text);

// One line, centred vertically in `rect`.
void drawText(Rect rect, Font font, ImU32 colour, std::string_view text, Align align = Align::Left);

// Small text on a ground of its own, so that it reads over anything. Returns where it went.
Rect drawTag(ImVec2 centre, std::string_view text, ImU32 colour = ink::kText,
             ImVec2 inset = {3, 0});

void fill(Rect rect, ImU32 colour, float rounding = kRounding);
void drawKnob(ImVec2 centre, ImU32 colour, bool large);

// A mesh with a colour at each vertex. Start it, and then add every vertex, row by row.
void startGrid(int rows, int columns);
void addToGrid(ImVec2 at, glm::vec3 colour, float alpha = 1);

enum class Icon : std::uint8_t { Down, Right, Play, Pause, Undo, Redo };
void drawIcon(Icon icon, ImVec2 centre, ImU32 colour);

// Whether black has more contrast on it than white. The better one never has less than 4.5 to 1.
bool isLight(glm::vec3 colour);

}  // namespace foglab
