#pragma once

// ImGui scrolls by wheel and scrollbar, and knows no finger. This scrolls its windows by one.

#include <imgui.h>
#include <imgui_internal.h>

namespace foglab {

struct Scroll {
  ImGuiWindow* tab = nullptr;     // the panel's own scrolling part
  ImGuiWindow* window = nullptr;  // what the finger has hold of, or has let go
  float speed = 0;                // points a second
  double seconds = 0;             // of the last movement
  bool gliding = false;
};

// The topmost window that takes input there; null over the bare scene.
ImGuiWindow* windowAt(ImVec2 position);

void scrollBy(ImGuiWindow& window, float points);

void followFinger(Scroll& scroll, float points, double seconds);
void letGo(Scroll& scroll, double seconds);

// Carries a flick on up to this time. True while it still moves.
bool glide(Scroll& scroll, double seconds);

}  // namespace foglab
