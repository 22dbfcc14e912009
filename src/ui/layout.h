#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include "settings/settings.h"

namespace foglab {

// All lengths in ui/ are points. A point is a CSS pixel, or more of them on a large screen.
using Rect = ImRect;

inline Rect rectAt(float x, float y, float width, float height) {
  return {x, y, x + width, y + height};
}

// How the page is divided.
struct PageLayout {
  float zoom = 1;  // CSS pixels to a point
  ImVec2 size;
  Rect scene;
  Rect lesson;  // under the scene; empty without one
  Rect panel;
  float panelFoot = 0;   // where it ends unless a lesson's instrument stands under it
  bool stacked = false;  // the panel is under the scene, not beside it
};

PageLayout layOutPage(const Settings& settings, ImVec2 cssSize);

}  // namespace foglab
