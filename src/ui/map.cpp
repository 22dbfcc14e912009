#include "ui/instruments.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "engines/drawn_fog.h"
#include "instruments/walk.h"
#include "scenes/field.h"
#include "settings/world_size.h"
#include "text/format.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

// The camera stays put and looks up the page, so the lines of fog stand still and the scene moves.
struct Chart {
  const Frame& frame;
  Rect box;
  ImVec2 eye;
  float scale;  // points to a unit
  glm::vec3 right;
  glm::vec3 ahead;

  [[nodiscard]] ImVec2 at(glm::vec3 point) const {
    point -= frame.camera.eye;
    return eye + ImVec2(glm::dot(point, right), -glm::dot(point, ahead)) * scale;
  }
  [[nodiscard]] glm::vec3 under(ImVec2 point) const {
    return frame.camera.eye + (right * (point.x - eye.x) + ahead * (eye.y - point.y)) / scale;
  }
  // In points from the eye. A tilted camera reaches a depth further out on the level.
  [[nodiscard]] float radiusOf(Metric metric, float units) const {
    const float level = ImMax(-glm::dot(frame.camera.axes[2], ahead), 0.01F);
    return ImMin(units * scale / (metric == Metric::Distance ? 1 : level), 2 * box.GetWidth());
  }
};

Chart chartOf(const Frame& frame, Rect box) {
  const ImVec2 eye{box.GetCenter().x, box.Max.y - 14};
  const float scale = frame.geometry->scale;
  float range = sceneRange(frame.settings) * 0.8F;
  const float cut = ImMax(frame.culling.depth, frame.culling.distance);
  if (cut > 0 && frame.culling.frustumOnly == nullptr) {
    range = ImClamp(cut * 1.8F, 50 * scale, 400 * scale);
  }
  // A level's camera may be rolled, or look straight down.
  const glm::mat3& axes = frame.camera.axes;
  const glm::vec3 right = glm::normalize(glm::cross({0, 1, 0}, axes[2] - axes[1] * 1e-3F));
  return {frame, box, eye, (eye.y - box.Min.y) / range, right, glm::cross({0, 1, 0}, right)};
}

float radiusOfAmount(const Chart& chart, const DrawnFog& fog, float amount) {
  const float limit = fog.metric == Metric::FragCoord ? 1 : 1e5F * chart.frame.geometry->scale;
  const float d = distanceOfAmount(fog, amount, limit);
  return chart.radiusOf(fog.metric, depthOfMeasure(fog, d, chart.frame.camera.clip));
}

void drawLine(const Chart& chart, Metric metric, float radius, ImU32 colour, float thickness) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (metric == Metric::Distance) {
    list.AddCircle(chart.eye, radius, colour, 72, thickness);
  } else {
    const float y = chart.eye.y - radius;
    list.AddLine({chart.box.Min.x, y}, {chart.box.Max.x, y}, colour, thickness);
  }
}

// From the thickest inwards, each band over the last.
void drawFogBands(const Chart& chart, const DrawnFog& fog) {
  constexpr int kBands = 12;
  const auto shade = [](int band) {
    return toInk(glm::mix(toRgb({0x0d1017}), toRgb({0x55688a}), static_cast<float>(band) / kBands));
  };
  fill(chart.box, shade(kBands), 0);
  for (int band = kBands - 1; band >= 0; --band) {
    const float radius = radiusOfAmount(chart, fog, (static_cast<float>(band) + 0.5F) / kBands);
    if (radius < 1e-3F) break;
    if (fog.metric == Metric::Distance) {
      ImGui::GetWindowDrawList()->AddCircleFilled(chart.eye, radius, shade(band), 72);
    } else {
      const float top = uses(fog, UsesMetric) ? chart.eye.y - radius : chart.box.Min.y;
      fill({{chart.box.Min.x, top}, chart.box.Max}, shade(band), 0);
    }
  }
}

void drawFogLines(const Chart& chart, const DrawnFog& fog, float labelSide) {
  float labelled = -100;
  for (const int percent : {10, 50, 90}) {
    if (static_cast<float>(percent) >= 100 * fog.opacity) return;
    const float radius = radiusOfAmount(chart, fog, static_cast<float>(percent) / 100);
    drawLine(chart, fog.metric, radius, rgba(0xeaeef6, 130), 1);
    const bool round = fog.metric == Metric::Distance;
    const ImVec2 centre =
        chart.eye + (round ? ImVec2(labelSide * 0.38F, -0.925F) * radius
                           : ImVec2(labelSide * (chart.box.GetWidth() / 2 - 18), -radius));
    const bool fits = chart.box.GetWidth() > 160 &&
                      chart.box.Contains(Rect(centre - ImVec2(16, 7), centre + ImVec2(16, 7)));
    if (radius - labelled < 17 || !fits) continue;
    labelled = radius;
    drawTag(centre, format("%d%%", percent).get());
  }
}

// Hills lit from the top left, under as much fog as lies on them.
void drawRelief(const Chart& chart, const DrawnFog& fog) {
  constexpr int kCells = 56;
  constexpr int kCorners = kCells + 1;
  const Frame& frame = chart.frame;
  const SceneInfo& scene = sceneInfo(frame.settings.scene);
  const float scale = frame.geometry->scale;
  const bool isLevel = frame.settings.scene == Scene::Own;
  const Bounds& body = frame.geometry->shadowBounds;
  const ImVec2 cell = chart.box.GetSize() / kCells;
  startGrid(kCorners, kCorners);
  std::array<float, kCorners> heights{};  // of this row so far, and then of the row above
  for (int y = 0; y < kCorners; ++y) {
    for (int x = 0; x < kCorners; ++x) {
      const ImVec2 corner =
          chart.box.Min + cell * ImVec2(static_cast<float>(x), static_cast<float>(y));
      const glm::vec3 point = chart.under(corner);
      const glm::vec2 at = glm::vec2(point.x, point.z) / scale;
      float height = scene.relief(at, frame.settings.seed);
      const bool isVoid = std::isnan(height) || glm::length(at) > scene.reliefRadius;
      if (std::isnan(height)) height = body.min.y;
      const float rise = x == 0 || y == 0 ? 0 : 2 * height - heights[x] - heights[x - 1];
      heights[x] = height;
      const float light = ImClamp(0.75F + 0.3F * rise * chart.scale * scale / cell.x, 0.3F, 1.3F);
      const float share =
          isLevel ? (height - body.min.y) / (body.max.y - body.min.y + 1e-9F) : height / 220;
      glm::vec3 colour = glm::mix(toRgb({0x3f7a4c}), toRgb({0xc9b48f}), ImSaturate(share)) * light;
      if (height < 0 && !isLevel) colour = toRgb({0x2f6ea0});
      const float amount =
          fogAmount(fog, {measure(fog, toView(frame.camera, point), frame.camera.clip)});
      addToGrid(corner, colour, isVoid ? 0 : 1 - 0.6F * amount);
    }
  }
}

// A box that fades as the fog on its near side says, inside an outline that does not. `half` is
// half its size along `side`, and across that.
void drawBox(const Chart& chart, const DrawnFog& fog, glm::vec3 centre, glm::vec3 side,
             glm::vec2 half) {
  const ImVec2 middle = chart.at(centre);
  Rect reach = chart.box;
  reach.Expand(glm::length(half) * chart.scale + 1);
  if (!reach.Contains(middle)) return;
  const Camera& camera = chart.frame.camera;
  const glm::vec3 seen = toView(camera, centre);
  const float radius = ImMax(half.x, half.y);
  const glm::vec3 nearSide = seen * ImMax(1 - radius / ImMax(glm::length(seen), radius), 0.0F);
  const float amount = fogAmount(fog, {measure(fog, nearSide, camera.clip)});
  ImVec2 unit = chart.at(centre + side) - middle;
  unit *= chart.scale * ImInvLength(unit, 0);
  const ImVec2 u = unit * half.x;
  const ImVec2 v = ImVec2(-unit.y, unit.x) * half.y;
  const std::array corners{middle - u - v, middle + u - v, middle + u + v, middle - u + v};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddConvexPolyFilled(corners.data(), 4, toInk(toRgb({0xffb454}), 1 - amount));
  list.AddPolyline(corners.data(), 4, ink::kAccent, ImDrawFlags_Closed, 1);
}

void drawMark(const Chart& chart, const DrawnFog& fog, const Batch& batch, const Instance& copy) {
  if (batch.mark == MapMark::Triangles) {
    const auto at = [&](const Vertex& vertex) { return chart.at(copy.toWorld(vertex.position)); };
    const auto everywhere = [](const Bounds&) { return true; };
    forEachTriangle(*batch.mesh, everywhere,
                    [&](const Vertex& a, const Vertex& b, const Vertex& c) {
                      ImGui::GetWindowDrawList()->AddTriangle(at(a), at(b), at(c), ink::kAccent);
                    });
  } else if (batch.mark == MapMark::Box) {
    // A chunk's bounds are in the world already.
    const Bounds box = batch.chunked ? chunkBounds(copy) : batch.mesh->bounds;
    const Instance placed = batch.chunked ? Instance{} : copy;
    const glm::vec3 half = (box.max - box.min) / 2.0F * placed.scale();
    drawBox(chart, fog, placed.toWorld((box.min + box.max) / 2.0F),
            batch.spins ? chart.right : placed.transform[0], {half.x, half.z});
  } else if (copy.scale() > chart.frame.geometry->scale) {
    drawBox(chart, fog, copy.transform[3], chart.right, glm::vec2(2.5F / chart.scale));
  }
}

void drawThings(const Chart& chart, const DrawnFog& fog) {
  if (sceneInfo(chart.frame.settings.scene).relief != nullptr) drawRelief(chart, fog);
  int marksLeft = 600;  // the draw list counts its vertices in 16 bits
  for (const Batch& batch : chart.frame.batches()) {
    if (batch.mark == MapMark::None) continue;
    for (const Instance& copy : batch.instances) {
      if (marksLeft-- == 0) return;
      drawMark(chart, fog, batch, copy);
    }
  }
}

void drawWedge(const Chart& chart) {
  const ImVec2 edge = ImVec2(chart.frame.camera.tanHalfFov.x, -1) * 400;
  const std::array points{chart.eye + edge * ImVec2(-1, 1), chart.eye, chart.eye + edge};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddTriangleFilled(points[1], points[0], points[2], rgba(0xffffff, 14));
  list.AddPolyline(points.data(), points.size(), ink::kText, 0, 1.3F);
  list.AddCircleFilled(chart.eye, 4.5F, ink::kText);
}

// The line past which fog hides every cube.
void drawCut(const Chart& chart) {
  const Culling& cut = chart.frame.culling;
  if (cut.frustumOnly != nullptr) return;
  for (const Metric metric : {Metric::Depth, Metric::Distance}) {
    const float radius = metric == Metric::Depth ? cut.depth : cut.distance;
    if (radius <= 0) continue;
    drawLine(chart, metric, chart.radiusOf(metric, radius), ink::kKeyword, 2.5F);
    drawTag(chart.eye - ImVec2(0, chart.radiusOf(metric, radius) + 11), "not drawn", ink::kKeyword);
  }
}

}  // namespace

void drawMapTitle(Rect box, const char* text) {
  drawTag(box.Min + ImVec2(textWidth(Font::Small, text) / 2 + 2, 7), text, ink::kDim);
}

void drawMap(Page& page, Rect box) {
  box.Expand(-4);
  ImGui::PushClipRect(box.Min, box.Max, true);
  const Frame& frame = page.frame;
  const auto panes = frame.panes();
  if (uses(panes[page.probe ? page.probe->pane : 0].atmosphere.fog, UsesHeight)) {
    drawSideMap(page, box);
    ImGui::PopClipRect();
    return;
  }
  const Chart chart = chartOf(frame, box);

  // Two panes share the map as they share the picture; of more, it shows the probed one.
  const std::size_t halves = panes.size() == 2 ? 2 : 1;
  for (std::size_t half = 0; half < halves; ++half) {
    Rect part = chart.box;
    if (halves == 2) (half == 0 ? part.Max.x : part.Min.x) = chart.eye.x;
    const DrawnFog& fog = panes[halves == 1 && page.probe ? page.probe->pane : half].atmosphere.fog;
    ImGui::PushClipRect(part.Min, part.Max, true);
    drawFogBands(chart, fog);
    drawThings(chart, fog);
    if (uses(fog, UsesMetric)) drawFogLines(chart, fog, half + 1 == halves ? 1 : -1);
    ImGui::PopClipRect();
  }

  drawWedge(chart);
  drawCut(chart);
  if (page.probe && page.probe->reading) {
    ImGui::GetWindowDrawList()->AddCircle(chart.at(page.probe->reading->position), 5, ink::kText, 0,
                                          2);
  }
  if (box.GetWidth() > 200) drawMapTitle(box, "From above");
  ImGui::PopClipRect();
}

}  // namespace foglab
