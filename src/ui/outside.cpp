// The ring from outside. This camera stands still, so the cubes do too, and the viewer turns among
// them with the fog's wall. Lengths are the scene's own, so World size changes nothing here.

#include "ui/instruments.h"

#include <cmath>
#include <glm/geometric.hpp>
#include <numbers>

#include "ui/widgets.h"

namespace foglab {
namespace {

constexpr float kFloorRadius = 6.5F;
constexpr float kFloorY = -0.5F;
constexpr float kWallTop = 0.9F;  // above the cubes, so that none can hide it
constexpr int kSpokes = 48;       // of the floor's mesh
constexpr int kContours = 7;      // the viewer's feet, five lines of equal fog, and the rim
constexpr int kWallContour = 3;

// The floor and the viewer on it. An angle is measured rightwards from where the viewer looks.
struct Diorama {
  const Page& page;
  Rect box;

  [[nodiscard]] ImVec2 project(glm::vec3 point) const {
    constexpr float kSine = 0.62F;  // of the angle that it looks down by
    constexpr float kCosine = 0.785F;
    constexpr float kDistance = 45;
    const float depth = kDistance - point.y * kSine - point.z * kCosine;
    return ImLerp(box.Min, box.Max, ImVec2(0.5F, 0.44F)) +
           ImVec2(point.x, point.z * kSine - point.y * kCosine) * (3 * box.GetWidth() / depth);
  }
  [[nodiscard]] glm::vec3 around(float angle, float radius, float y = kFloorY) const {
    const glm::vec3 right = page.frame.camera.axes[0];
    const float across = radius * std::sin(angle);
    const float ahead = radius * std::cos(angle);
    return {right.x * across + right.z * ahead, y, right.z * across - right.x * ahead};
  }
  // Strips of one picture each fog their own part of the ring. Of four pictures, the probed one
  // does.
  [[nodiscard]] std::size_t paneAt(float angle) const {
    const Frame& frame = page.frame;
    if (frame.paneTotal == kMaxPanes) return page.probe ? page.probe->pane : 0;
    const float x = 0.5F + 0.5F * std::tan(ImClamp(angle, -1.5F, 1.5F)) / frame.camera.tanHalfFov.x;
    std::size_t pane = frame.paneTotal - 1;
    while (pane > 0 && x * static_cast<float>(frame.area.width) <
                           static_cast<float>(frame.panes()[pane].window.x)) {
      --pane;
    }
    return pane;
  }
  // F at the height of the cubes' middles.
  [[nodiscard]] float amountAt(const DrawnFog& fog, float angle, float radius) const {
    const Camera& camera = page.frame.camera;
    const glm::vec3 seen = toView(camera, around(angle, radius, 0) * page.frame.geometry->scale);
    return fogAmount(fog, {measure(fog, seen, camera.clip), camera.eye.y, 0});
  }
};

float spokeAngle(int spoke) {
  return std::numbers::pi_v<float> * (2 * static_cast<float>(spoke) / kSpokes - 1);
}

// How far straight ahead the fog reaches a share of its opacity; the rim if it does not by then.
float reachOf(const Diorama& view, const DrawnFog& fog, float share) {
  float clear = 0;
  float fogged = kFloorRadius;
  for (int step = 0; step < 12; ++step) {
    const float middle = (clear + fogged) / 2;
    (view.amountAt(fog, 0, middle) > share * fog.opacity ? fogged : clear) = middle;
  }
  return fogged;
}

// Where a spoke meets the line of equal fog that has this reach, or else the rim.
float radiusAlong(const DrawnFog& fog, float angle, float reach) {
  if (fog.metric == Metric::Distance || reach == 0) return reach;
  return reach / ImMax(std::cos(angle), reach / kFloorRadius);
}

// One pane's part of the floor: from spoke `first` to spoke `last`.
struct Sector {
  const Atmosphere& atmosphere;
  int first;
  int last;
};

void drawFloor(const Diorama& view, const Sector& sector) {
  const DrawnFog& fog = sector.atmosphere.fog;
  const glm::vec3 colour = colourOnScreen(fog, sector.atmosphere.colour);
  startGrid(kContours, sector.last - sector.first + 1);
  for (int contour = 0; contour < kContours; ++contour) {
    const float share = 0.5F + 0.245F * static_cast<float>(contour - kWallContour);
    const float reach = contour == 0 ? 0 : reachOf(view, fog, share);
    for (int spoke = sector.first; spoke <= sector.last; ++spoke) {
      const float angle = spokeAngle(spoke);
      const float radius = radiusAlong(fog, angle, reach);
      addToGrid(view.project(view.around(angle, radius)),
                glm::mix(toRgb({0x2a3142}), colour, 0.72F * view.amountAt(fog, angle, radius)));
    }
  }
}

// Where the fog is half of what it comes to. The cubes are drawn over its face, which would fog
// them a second time, and under its top edge.
void drawWall(const Diorama& view, const Sector& sector, bool top) {
  const DrawnFog& fog = sector.atmosphere.fog;
  const float reach = reachOf(view, fog, 0.5F);
  if (reach == kFloorRadius || reach < 0.01F) return;
  const float end = fog.metric == Metric::Distance
                        ? 4
                        : std::atan2(std::sqrt(kFloorRadius * kFloorRadius - reach * reach), reach);
  const auto at = [&](int spoke, float y) {
    const float angle = ImClamp(spokeAngle(spoke), -end, end);
    return view.project(view.around(angle, radiusAlong(fog, angle, reach), y));
  };
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (!top) startGrid(sector.last - sector.first + 1, 2);
  for (int spoke = sector.first; spoke <= sector.last; ++spoke) {
    list.PathLineToMergeDuplicate(at(spoke, top ? kWallTop : kFloorY));
    if (top) continue;
    addToGrid(at(spoke, kFloorY), toRgb({0x8cc4ff}), 0.55F);
    addToGrid(at(spoke, kWallTop), toRgb({0x8cc4ff}), 0.25F);
  }
  list.PathStroke(ink::kKeyword, 0, top ? 1.6F : 1);
}

void drawCircle(const Diorama& view, float radius, ImU32 colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (int i = 0; i < kSpokes; ++i) {
    list.PathLineTo(view.project(view.around(spokeAngle(i), radius)));
  }
  list.PathStroke(colour, ImDrawFlags_Closed, 1);
}

// The field of view as a beam of light, and the circle and equal spokes that the picture has too.
void drawFloorMarks(const Diorama& view, std::span<const Instance> cubes) {
  const Frame& frame = view.page.frame;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 feet = view.project({0, kFloorY, 0});
  const float half = std::atan(frame.camera.tanHalfFov.x);
  drawCircle(view, kFloorRadius, ink::kFaint);
  startGrid(7, 2);
  for (int i = -3; i <= 3; ++i) {
    addToGrid(feet, toRgb({0xffb454}), 0.55F);
    addToGrid(view.project(view.around(half * static_cast<float>(i) / 3, 5.5F)), toRgb({0xffb454}),
              0);
  }
  for (const float side : {-half, half}) {
    list.AddLine(feet, view.project(view.around(side, kFloorRadius)), ink::kAccent, 1.5F);
  }
  drawCircle(view, sceneInfo(frame.settings.scene).ringRadius - 0.5F, rgba(0xeaeef6, 170));
  for (const Instance& cube : cubes) {
    list.AddLine(feet, view.project(cube.toWorld({0, -0.5F, 0.5F}) / frame.geometry->scale),
                 rgba(0xeaeef6, 90));
  }
}

// The panel has no textures, so a face is a mesh with a colour at each vertex.
constexpr int kTexels = 9;
using Texels = std::array<glm::vec3, std::size_t{kTexels} * kTexels>;

glm::vec2 texelPlace(int index) {
  return glm::vec2(index % kTexels, index / kTexels) / (kTexels - 1.0F);
}

// All of it has the fog of the face that the viewer sees.
void drawCube(const Diorama& view, const Instance& cube, Texels texels) {
  const Frame& frame = view.page.frame;
  const glm::vec3 centre = cube.transform[3];
  const float angle =
      std::atan2(glm::dot(centre, frame.camera.axes[0]), glm::dot(centre, view.around(0, 1, 0)));
  const Atmosphere& atmosphere = frame.panes()[view.paneAt(angle)].atmosphere;
  const Reading fog = readNearFace(frame, atmosphere, cube);
  for (glm::vec3& texel : texels) {
    texel = frame.settings.view == View::Amount
                ? glm::vec3(fog.amount)
                : surfaceOnScreen(atmosphere.fog, texel, fog.fogColour, fog.amount);
  }
  const std::span<const Vertex> vertices = frame.batches()[0].mesh->vertices;
  for (std::size_t face = 0; face < vertices.size(); face += 4) {
    std::array<ImVec2, 4> corners;  // anticlockwise from the bottom left
    for (std::size_t i = 0; i < 4; ++i) {
      corners[i] = view.project(cube.toWorld(vertices[face + i].position) / frame.geometry->scale);
    }
    const ImVec2 right = corners[1] - corners[0];
    const ImVec2 up = corners[3] - corners[0];
    if (right.x * up.y >= right.y * up.x) continue;  // it faces away
    startGrid(kTexels, kTexels);
    for (int i = 0; i < kTexels * kTexels; ++i) {
      const glm::vec2 at = texelPlace(i);
      addToGrid(
          ImLerp(ImLerp(corners[3], corners[2], at.x), ImLerp(corners[0], corners[1], at.x), at.y),
          texels[i]);
    }
    ImGui::GetWindowDrawList()->AddPolyline(corners.data(), 4, rgba(0x0d1017, 110),
                                            ImDrawFlags_Closed, 1);
  }
}

void drawViewer(const Diorama& view) {
  const ImVec2 feet = view.project({0, kFloorY, 0});
  const float unit = view.box.GetWidth() / 64;
  fill({feet - ImVec2(unit, 2.6F * unit), feet + ImVec2(unit, unit / 2)}, ink::kAccent, unit);
  ImGui::GetWindowDrawList()->AddCircleFilled(feet - ImVec2(0, 3.6F * unit), 0.85F * unit,
                                              ink::kAccent);
  if (view.box.GetWidth() > 290) drawTag(feet + ImVec2(0, unit + 9), "you");
}

// Once for each pane's part.
void drawSectors(const Diorama& view, void (*draw)(const Diorama&, const Sector&)) {
  const auto paneAfter = [&](int spoke) { return view.paneAt(spokeAngle(spoke) + 0.04F); };
  for (int first = 0, last = 1; last <= kSpokes; ++last) {
    if (last < kSpokes && paneAfter(last) == paneAfter(first)) continue;
    draw(view, {view.page.frame.panes()[paneAfter(first)].atmosphere, first, last});
    first = last;
  }
}

}  // namespace

void drawOutside(Page& page, Rect box) {
  const Diorama view{page, box};
  const std::span<const Instance> cubes = page.frame.batches()[0].instances;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  // More than any turn needs, so that no frame of the animation allocates.
  list.VtxBuffer.reserve(1 << 13);
  list.IdxBuffer.reserve(1 << 15);

  drawSectors(view, drawFloor);
  drawFloorMarks(view, cubes);
  drawSectors(view, [](const Diorama& all, const Sector& part) { drawWall(all, part, false); });
  Texels texels;
  for (int i = 0; i < kTexels * kTexels; ++i) {
    texels[i] = sample(*page.texture, 0.03F + 0.94F * texelPlace(i), 0.5F / kTexels);
  }
  for (const Instance& cube : cubes) drawCube(view, cube, texels);
  drawViewer(view);
  drawSectors(view, [](const Diorama& all, const Sector& part) { drawWall(all, part, true); });
  if (box.GetWidth() > 290) drawMapTitle({box.Min + ImVec2(6, 6), box.Max}, "From outside");
}

}  // namespace foglab
