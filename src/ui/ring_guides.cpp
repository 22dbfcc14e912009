#include "ui/scene_marks.h"

#include <cmath>
#include <glm/geometric.hpp>
#include <numbers>

#include "ui/lens.h"
#include "ui/toolbar.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

glm::vec3 nearFaceOf(const Instance& cube) { return cube.toWorld({0, 0, 0.5F}); }

// The outer circle touches the foot of each cube, so no cube is ever in front of it.
void drawGround(const Lens& lens, std::span<const Instance> cubes, glm::vec3 background) {
  constexpr int kCircles = 4;
  constexpr int kSides = 64;
  const glm::vec3 ink = isLight(background) ? toRgb(kPanelColour) : glm::vec3(1);
  const glm::vec3 foot = cubes[0].toWorld({0, -0.5F, 0.5F});
  const glm::vec3 centre{0, foot.y, 0};
  const float nearest = glm::distance(foot, centre) / 50;
  for (int circle = 1; circle <= kCircles; ++circle) {
    const auto corner = [&](int side) {
      return centre + turnY(2 * std::numbers::pi * side / kSides) * (foot - centre) *
                          (static_cast<float>(circle) / kCircles);
    };
    const bool outer = circle == kCircles;
    for (int side = 0; side < kSides; ++side) {
      lens.drawLine(corner(side), corner(side + 1), nearest, toInk(ink, outer ? 0.5F : 0.14F),
                    outer ? 2 : 1);
    }
  }
  for (const Instance& cube : cubes) {
    lens.drawLine(centre, cube.toWorld({0, -0.5F, 0.5F}), nearest, toInk(ink, 0.3F), 1.4F);
  }
}

ShortText distanceText(float distance) {
  if (distance < 1) return format("distance %s", formatNumber(distance, 2).get());
  return format("distance %.*f", distance < 100 ? 1 : 0, distance);
}

// Under the cube, and kept inside the pane and above the toolbar for as long as the cube's middle
// is.
void drawLabel(Page& page, const Lens& lens, const Atmosphere& atmosphere, const Instance& cube) {
  const Camera& camera = lens.camera;
  Rect pane = ImGui::GetCurrentWindow()->ClipRect;
  const glm::vec3 face = nearFaceOf(cube);
  const glm::vec3 seen = toView(camera, face);
  if (-seen.z < camera.clip.near || !pane.Contains(lens.project(seen))) return;
  const ShortText length = distanceText(glm::length(seen));
  const ShortText amount =
      format("fog %.0f%%", 100 * readNearFace(page.frame, atmosphere, cube).amount);
  const ShortText both = format("%s · %s", length.get(), amount.get());

  const bool narrow = lens.viewport.GetWidth() < 560;
  const ImVec2 half{
      ImFloor(textWidth(Font::Small, (narrow ? length : both).get()) / 2) + (narrow ? 5.0F : 12.0F),
      narrow ? 18.0F : 12.0F};
  const glm::vec3 foot = toView(camera, cube.toWorld({0, -0.5F, 0.5F}));
  ImVec2 centre = lens.project(foot.z < 0 ? foot : seen) + ImVec2(0, half.y + 16);
  pane.Max.y = ImMin(pane.Max.y, page.ui.layout.scene.Max.y - kToolbarRoom);
  centre = ImFloor(ImClamp(centre, pane.Min + half + ImVec2(4, 4), pane.Max - half - ImVec2(4, 4)));
  const Rect tag{centre - half, centre + half};
  fill(tag, ink::kPanel, narrow ? 8 : 12);
  if (narrow) {
    drawText({tag.Min, tag.Max - ImVec2(0, 15)}, Font::Small, ink::kText, length.get(),
             Align::Centre);
    drawText({tag.Min + ImVec2(0, 15), tag.Max}, Font::Small, ink::kAccent, amount.get(),
             Align::Centre);
  } else {
    const Rect line{tag.Min + ImVec2(10, 0), tag.Max - ImVec2(10, 0)};
    drawText(line, Font::Small, ink::kText, format("%s ·", length.get()).get());
    drawText(line, Font::Small, ink::kAccent, amount.get(), Align::Right);
  }
  // A canvas has no text to read, so the name carries it. The angle tells the cubes apart.
  const long place = std::lround(std::atan2(-face.x, -face.z) * 4 / std::numbers::pi + 8) % 8;
  listControl(page.ui, format("cube=%ld:%s", place, both.get()).get(), tag);
}

}  // namespace

void drawRingGuides(Page& page, const Pane& pane, Rect viewport) {
  const Lens lens{page.frame.camera, viewport};
  const std::span<const Instance> cubes = page.frame.batches()[0].instances;
  const bool showsAmount = page.frame.settings.view == View::Amount;
  drawGround(lens, cubes, showsAmount ? glm::vec3(1) : pane.atmosphere.background);
  for (const Instance& cube : cubes) drawLabel(page, lens, pane.atmosphere, cube);
}

}  // namespace foglab
