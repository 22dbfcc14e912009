#pragma once

// Setting text. It goes into the current window unless a draw list is given.

#include <string_view>

#include "ui/theme.h"
#include "ui/ui.h"

namespace foglab {

enum class Align : std::uint8_t { Left, Centre, Right };

float textWidth(Font font, std::string_view text);

// One line, centred vertically in `rect`.
void drawText(Rect rect, Font font, ImU32 colour, std::string_view text, Align align = Align::Left,
              ImDrawList* list = nullptr);

// Wraps between words and moves the column on. Colour 0 only measures.
void paragraph(Column& column, Font font, ImU32 colour, std::string_view text,
               ImDrawList* list = nullptr);

// Code in a box, lightly coloured. Past `maxLines` it says how much is left out.
void codeBlock(Column& column, std::string_view code, int maxLines);

}  // namespace foglab
