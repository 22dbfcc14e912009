#pragma once

// Pointer and wheel. What lands on the scene moves the camera; the rest goes to ImGui.

#include <array>
#include <optional>

#include "settings/editor.h"
#include "ui/touch_scroll.h"

namespace foglab {

// scripts/lib/bridge.js holds web/page/input.js to this.
enum class PointerAction : std::uint8_t { Down, Move, Up, Cancel, Leave };

// web/page/module.js numbers them so.
enum class PointerButton : std::uint8_t { Main, MainWithShift, Other };

struct PointerEvent {
  PointerAction action;
  int id;
  ImVec2 position;
  bool touch;
  double seconds;
  PointerButton button;
};

// The pointers that are down on the scene.
struct Gesture {
  std::array<int, 2> ids{};
  std::array<ImVec2, 2> positions;
  int count = 0;
  float travel = 0;
  bool movesSplit = false;
  bool pans = false;
};

// What a pointer that is down on the panel turned out to be doing. A mouse always drags.
enum class Intent : std::uint8_t { Drag, Undecided, Scroll, Nothing };

struct Press {
  int id;
  ImVec2 position;
  double seconds;
  Intent intent;
};

struct Input {
  Gesture gesture;
  std::optional<Press> press;
  Scroll scroll;
  bool touch = false;
  DragId drag = 1;  // goes up with each press, so that all it changes is one undo step
  double lastWheel = -HUGE_VAL;
  std::optional<ImVec2> hoverPoint;  // as shares of the scene
  ImVec2 pinnedPoint{0.5F, 0.5F};
  double lastTap = -HUGE_VAL;
  bool tappedTwice = false;  // on the pinned point, until the app has acted on it
};

struct Ui;

void onPointer(Ui& ui, Editor& editor, const PointerEvent& event);

// `points` is positive downwards.
void onWheel(Ui& ui, Editor& editor, ImVec2 position, float points, double seconds);

// False if none was open.
bool closePopup();

}  // namespace foglab
