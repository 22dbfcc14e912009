#pragma once

// Pointer, wheel and keys. What lands on the scene moves the camera; the rest goes to ImGui.

#include <string_view>

#include "ui/ui.h"

namespace foglab {

// web/page/input.js sends these numbers.
enum class PointerAction : std::uint8_t { Down, Move, Up, Cancel, Leave };

struct PointerEvent {
  PointerAction action;
  int id;
  ImVec2 position;
  bool touch;
};

void onPointer(Ui& ui, Editor& editor, const PointerEvent& event);

// `pixels` is positive downwards. False if the page around the lab should have it.
bool onWheel(Ui& ui, Editor& editor, ImVec2 position, float pixels);

// `key` is a KeyboardEvent.key. False if it means nothing here, so that the browser keeps it.
bool onKey(Ui& ui, Editor& editor, std::string_view key);

}  // namespace foglab
