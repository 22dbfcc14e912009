#include "ui/touch_scroll.h"

#include <cmath>

namespace foglab {
namespace {

constexpr float kSlowest = 40;
constexpr float kFastest = 3000;
constexpr float kGlideSeconds = 0.325F;  // for the speed to fall by e, as on phones

}  // namespace

ImGuiWindow* windowAt(ImVec2 position) {
  const ImVector<ImGuiWindow*>& windows = ImGui::GetCurrentContext()->Windows;
  for (int i = windows.Size - 1; i >= 0; --i) {
    ImGuiWindow* window = windows[i];
    const bool takesInput = (window->Flags & ImGuiWindowFlags_NoMouseInputs) == 0;
    const bool isClosed = (window->Flags & ImGuiWindowFlags_Popup) != 0 &&
                          !ImGui::IsPopupOpen(window->PopupId, ImGuiPopupFlags_AnyPopupLevel);
    if (window->Active && !window->Hidden && takesInput && !isClosed &&
        window->Rect().Contains(position)) {
      return window;
    }
  }
  return nullptr;
}

void scrollBy(ImGuiWindow& window, float points) {
  // Several steps can come between two passes.
  const float from = window.ScrollTarget.y != FLT_MAX ? window.ScrollTarget.y : window.Scroll.y;
  ImGui::SetScrollY(&window, ImClamp(from + points, 0.0F, window.ScrollMax.y));
}

void followFinger(Scroll& scroll, float points, double seconds) {
  scrollBy(*scroll.window, points);
  const float elapsed = ImMax(static_cast<float>(seconds - scroll.seconds), 0.004F);
  scroll.speed = ImLerp(scroll.speed, points / elapsed, ImMin(elapsed / 0.03F, 1.0F));
  scroll.seconds = seconds;
}

void letGo(Scroll& scroll, double seconds) {
  // A finger that rested before it lifted meant to stop there.
  scroll.gliding = seconds - scroll.seconds < 0.1;
  scroll.speed = ImClamp(scroll.speed, -kFastest, kFastest);
  scroll.seconds = seconds;
}

bool glide(Scroll& scroll, double seconds) {
  if (!scroll.gliding || seconds <= scroll.seconds) return scroll.gliding;
  const float left = std::exp(static_cast<float>(scroll.seconds - seconds) / kGlideSeconds);
  scrollBy(*scroll.window, scroll.speed * kGlideSeconds * (1 - left));
  scroll.speed *= left;
  scroll.seconds = seconds;
  const float target = scroll.window->ScrollTarget.y;
  scroll.gliding =
      std::abs(scroll.speed) > kSlowest && target > 0 && target < scroll.window->ScrollMax.y;
  return scroll.gliding;
}

}  // namespace foglab
