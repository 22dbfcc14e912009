#include "ui/map.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "fog/curves.h"
#include "fog/metrics.h"
#include "scenes/field.h"
#include "scenes/scenes.h"
#include "text/format.h"
#include "ui/side_map.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

// The camera stays put and looks up the page, so the lines of fog stand still and the scene moves.
struct Chart {
  const Frame& frame;
  Rect box;
  ImVec2 eye;
  float scale;  // pixels to a unit
  glm::vec3 right;
  glm::vec3 ahead;

  [[nodiscard]] ImVec2 at(glm::vec3 point) const {
    point -= frame.camera.eye;
    return eye + ImVec2(glm::dot(point, right), -glm::dot(point, ahead)) * scale;
  }
  [[nodiscard]] glm::vec3 under(ImVec2 point) const {
    return frame.camera.eye + (right * (point.x - eye.x) + ahead * (eye.y - point.y)) / scale;
  }
  // In pixels from the eye. A tilted camera reaches a depth further out on the level.
  [[nodiscard]] float reachOf(Metric metric, float units) const {
    const float level = ImMax(-glm::dot(frame.camera.axes[2], ahead), 0.01F);
    return ImMin(units * scale / (metric == Metric::Distance ? 1 : level), 2 * box.GetWidth());
  }
};

Chart chartOf(const Frame& frame, Rect box) {
  const bool surrounded = frame.settings.scene == Scene::Ring;
  const ImVec2 eye{box.GetCenter().x, surrounded ? box.GetCenter().y : box.Max.y - 22};
  float range = sceneInfo(frame.settings.scene).range * 0.8F;
  const float cut = ImMax(frame.culling.depth, frame.culling.distance);
  if (cut > 0 && frame.culling.frustumOnly == nullptr) range = ImClamp(cut * 1.8F, 50.0F, 400.0F);
  const glm::vec3 right = frame.camera.axes[0];
  return {frame, box, eye, (eye.y - box.Min.y) / range, right, glm::cross({0, 1, 0}, right)};
}

float reachOfAmount(const Chart& chart, const Fog& fog, float amount) {
  const float limit = fog.metric == Metric::FragCoord ? 1 : 1e6F;
  const float d = distanceOfAmount(fog, amount, limit);
  return chart.reachOf(fog.metric, depthOfMeasure(fog.metric, d, chart.frame.camera.clip));
}

void drawLine(const Chart& chart, Metric metric, float reach, ImU32 colour, float thickness) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (metric == Metric::Distance) {
    list.AddCircle(chart.eye, reach, colour, 72, thickness);
  } else {
    const float y = chart.eye.y - reach;
    list.AddLine({chart.box.Min.x, y}, {chart.box.Max.x, y}, colour, thickness);
  }
}

// From the thickest inwards, each band over the last.
void drawFogBands(const Chart& chart, const Fog& fog) {
  constexpr int kBands = 12;
  const auto shade = [](int band) {
    return toInk(glm::mix(toRgb({0x0d1017}), toRgb({0x55688a}), static_cast<float>(band) / kBands));
  };
  fill(chart.box, shade(kBands), 0);
  for (int band = kBands - 1; band >= 0; --band) {
    const float reach = reachOfAmount(chart, fog, (static_cast<float>(band) + 0.5F) / kBands);
    if (reach < 1e-3F) break;
    if (fog.metric == Metric::Distance) {
      ImGui::GetWindowDrawList()->AddCircleFilled(chart.eye, reach, shade(band), 72);
    } else {
      const float top = uses(fog, UsesMetric) ? chart.eye.y - reach : chart.box.Min.y;
      fill({{chart.box.Min.x, top}, chart.box.Max}, shade(band), 0);
    }
  }
}

void drawFogLines(const Chart& chart, const Fog& fog, float labelSide) {
  float labelled = -100;
  for (const int percent : {10, 50, 90}) {
    const float reach = reachOfAmount(chart, fog, static_cast<float>(percent) / 100);
    drawLine(chart, fog.metric, reach, rgba(0xeaeef6, 130), 1);
    const bool round = fog.metric == Metric::Distance;
    const float half = chart.box.GetWidth() / 2 - 20;
    const ImVec2 centre = chart.eye + ImVec2(labelSide * (round ? reach * 0.38F : half),
                                             round ? -reach * 0.925F : -reach);
    const Rect label{centre - ImVec2(16, 7), centre + ImVec2(16, 7)};
    if (reach - labelled < 17 || !chart.box.Contains(label)) continue;
    labelled = reach;
    fill(label, ink::kWell, 3);
    drawText(label, Font::Small, ink::kText, format("%d%%", percent).get(), Align::Centre);
  }
}

void drawTerrain(const Chart& chart) {
  constexpr int kCell = 7;
  for (int y = 0; y < static_cast<int>(chart.box.GetHeight()); y += kCell) {
    for (int x = 0; x < static_cast<int>(chart.box.GetWidth()); x += kCell) {
      const ImVec2 centre =
          chart.box.Min + ImVec2(static_cast<float>(x) + 3, static_cast<float>(y) + 3);
      const glm::vec3 point = chart.under(centre);
      if (std::hypot(point.x, point.z) > kValleyRadius) continue;
      const float height = valleyHeight({point.x, point.z}, chart.frame.settings.seed);
      const float half = height < 0 ? 3 : 0.5F + std::sqrt(height) / 5.5F;
      fill({centre - ImVec2(half, half), centre + ImVec2(half, half)},
           height < 0 ? rgba(0x4d9fe0, 170) : rgba(0xffb454, 64), 0);
    }
  }
}

// A square that fades as the fog on its near side says, inside an outline that does not.
void drawSquare(const Chart& chart, const Fog& fog, glm::vec3 centre, glm::vec3 side, float half) {
  const ImVec2 middle = chart.at(centre);
  if (!Rect(chart.box.Min - ImVec2(40, 40), chart.box.Max + ImVec2(40, 40)).Contains(middle)) {
    return;
  }
  const Camera& camera = chart.frame.camera;
  const glm::vec3 seen = toView(camera, centre);
  const glm::vec3 nearSide = seen * ImMax(1 - half / ImMax(glm::length(seen), half), 0.0F);
  const float amount = fogAmount(fog, {measure(fog.metric, nearSide, camera.clip)});
  ImVec2 u = chart.at(centre + side) - middle;
  u *= half * chart.scale * ImInvLength(u, 0);
  const ImVec2 v{-u.y, u.x};
  const std::array corners{middle - u - v, middle + u - v, middle + u + v, middle - u + v};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddConvexPolyFilled(corners.data(), 4, toInk(toRgb({0xffb454}), 1 - amount));
  list.AddPolyline(corners.data(), 4, ink::kAccent, ImDrawFlags_Closed, 1);
}

void drawOutline(const Chart& chart, const Batch& batch) {
  const Mesh& mesh = *batch.mesh;
  const auto corner = [&](std::size_t i) {
    return chart.at(batch.instances[0].toWorld(mesh.vertices[mesh.indices[i]].position));
  };
  for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
    ImGui::GetWindowDrawList()->AddTriangle(corner(i), corner(i + 1), corner(i + 2), ink::kAccent);
  }
}

void drawThings(const Chart& chart, const Fog& fog) {
  // The draw list counts its vertices in 16 bits.
  constexpr std::size_t kMostChunks = 600;
  for (const Batch& batch : chart.frame.batches()) {
    if (batch.shape == Shape::Terrain) drawTerrain(chart);
    if (batch.material == Material::Painted && chart.frame.settings.scene != Scene::Field) {
      drawOutline(chart, batch);
    }
    for (const Instance& one : batch.instances.first(ImMin(batch.instances.size(), kMostChunks))) {
      if (batch.shape == Shape::Cube) {
        drawSquare(chart, fog, one.transform[3], batch.spins ? chart.right : one.transform[0],
                   0.5F);
      } else if (batch.shape == Shape::Chunk) {
        const Bounds box = chunkBounds(one);
        drawSquare(chart, fog, (box.min + box.max) / 2.0F, {1, 0, 0}, (box.max.x - box.min.x) / 2);
      }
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

// Returns whether fog culls anything.
bool drawCut(const Chart& chart) {
  const Culling& cut = chart.frame.culling;
  if (cut.frustumOnly != nullptr) return false;
  for (const Metric metric : {Metric::Depth, Metric::Distance}) {
    const float reach = metric == Metric::Depth ? cut.depth : cut.distance;
    if (reach > 0) drawLine(chart, metric, chart.reachOf(metric, reach), ink::kKeyword, 2.5F);
  }
  return cut.depth + cut.distance > 0;
}

}  // namespace

void drawMap(Page& page, Column& column) {
  const Frame& frame = page.frame;
  const auto panes = frame.panes();
  if (uses(panes[page.probe ? page.probe->pane : 0].atmosphere.fog, UsesHeight)) {
    drawSideMap(page, column);
    return;
  }
  const Chart chart = chartOf(frame, column.take(216, kGap));
  listControl(page.ui, "map", chart.box);

  // Two panes share the map as they share the picture; of more, it shows the probed one.
  const std::size_t halves = panes.size() == 2 ? 2 : 1;
  for (std::size_t half = 0; half < halves; ++half) {
    Rect part = chart.box;
    if (halves == 2) (half == 0 ? part.Max.x : part.Min.x) = chart.eye.x;
    const Fog& fog = panes[halves == 1 && page.probe ? page.probe->pane : half].atmosphere.fog;
    ImGui::PushClipRect(part.Min, part.Max, true);
    drawFogBands(chart, fog);
    drawThings(chart, fog);
    if (uses(fog, UsesMetric)) drawFogLines(chart, fog, half + 1 == halves ? 1 : -1);
    ImGui::PopClipRect();
  }

  ImGui::PushClipRect(chart.box.Min, chart.box.Max, true);
  drawWedge(chart);
  const bool showsCut = drawCut(chart);
  if (page.probe && page.probe->reading && page.ui.isOpen(Fold::Probe)) {
    ImGui::GetWindowDrawList()->AddCircle(chart.at(page.probe->reading->position), 5, ink::kText, 0,
                                          2);
  }
  ImGui::PopClipRect();
  paragraph(column, Font::Small, ink::kDim,
            showsCut ? "From above. Squares are the chunks drawn, and the blue line is the cut."
                     : "From above, with the camera's wedge. Solid is clear, hollow is hidden.");
}

}  // namespace foglab
