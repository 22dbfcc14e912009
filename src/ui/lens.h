#pragma once

#include <glm/common.hpp>
#include <utility>

#include "ui/layout.h"
#include "world/camera.h"

namespace foglab {

// Draws over the picture, as its camera sees.
struct Lens {
  const Camera& camera;
  Rect viewport;

  [[nodiscard]] ImVec2 project(glm::vec3 seen) const {
    const glm::vec2 screen = glm::vec2(seen) / (-seen.z * camera.tanHalfFov);
    return viewport.GetCenter() + ImVec2(screen.x, -screen.y) * viewport.GetSize() / 2;
  }

  // Cuts off what lies behind `nearest`, a depth.
  void drawLine(glm::vec3 from, glm::vec3 to, float nearest, ImU32 colour, float thickness) const {
    from = toView(camera, from);
    to = toView(camera, to);
    if (from.z < to.z) std::swap(from, to);
    if (to.z > -nearest) return;
    if (from.z > -nearest) from = glm::mix(from, to, (from.z + nearest) / (from.z - to.z));
    ImGui::GetWindowDrawList()->AddLine(project(from), project(to), colour, thickness);
  }
};

}  // namespace foglab
