#include "ui/scene_marks.h"

#include "settings/presentation.h"
#include "ui/cards.h"
#include "ui/instruments.h"
#include "ui/lens.h"
#include "ui/toolbar.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

constexpr ImVec2 kTagInset{10, 4};
constexpr float kTagRise = 20;

Rect toRect(Area area, float pixelRatio) {
  const ImVec2 min = ImVec2(static_cast<float>(area.x), static_cast<float>(area.y));
  const ImVec2 size = ImVec2(static_cast<float>(area.width), static_cast<float>(area.height));
  return {min / pixelRatio, (min + size) / pixelRatio};
}

// Cards have the top of the picture, so labels stand just above the toolbar.
float tagLine(const Ui& ui, Rect window) {
  return ImMin(window.Max.y, ui.layout.scene.Max.y - kToolbarRoom) - kTagRise;
}

void drawPaneMarks(Page& page, int index, Rect window) {
  if (window.Min.x > 0) {
    fill(rectAt(window.Min.x - 1, window.Min.y, 2, window.GetHeight()), ink::kPanel, 0);
  }
  if (window.Min.y > 0) {
    fill(rectAt(window.Min.x, window.Min.y - 1, window.GetWidth(), 2), ink::kPanel, 0);
  }

  const ShortText text = paneLabel(page.frame.settings, index);
  const float half = textWidth(Font::Small, text.get()) / 2 + kTagInset.x;
  ImVec2 at{window.GetCenter().x, tagLine(page.ui, window)};
  // Labels hug the split of two panes, and the line across four.
  if (page.frame.paneTotal == 2) {
    at.x = index == 0 ? window.Max.x - 21 - half : window.Min.x + 21 + half;
  } else if (page.frame.paneTotal == kMaxPanes) {
    at = {window.Max.x - 8 - half, index < 2 ? window.Max.y - 17 : window.Min.y + 17};
  }
  if (at.x - half < window.Min.x || at.x + half > window.Max.x) return;
  const bool plotted = isShown(page.ui.instruments, Instrument::Plot, page.settings);
  drawTag(at, text.get(), plotted ? kPaneInks[index] : ink::kText, kTagInset);
}

// Fog per vertex hides the whole floor, which would look like a crash.
void drawFloorOutline(Page& page) {
  const Frame& frame = page.frame;
  const Rect scene = page.ui.layout.scene;
  const Lens lens{frame.camera, scene};
  const Batch& floor = frame.batches().back();
  const Mesh& mesh = *floor.mesh;
  const auto corner = [&](std::size_t index) {
    return floor.instances[0].toWorld(mesh.vertices[mesh.indices[index]].position);
  };
  for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
    const std::size_t next = i % 3 == 2 ? i - 2 : i + 1;
    lens.drawLine(corner(i), corner(next), frame.camera.clip.near, ink::kAccent, 2);
  }
  drawTag({scene.GetCenter().x, tagLine(page.ui, scene)}, "Outlined: the floor's two triangles",
          ink::kAccent, kTagInset);
}

void drawSplitKnob(Page& page, Rect grip) {
  const ImVec2 centre{grip.GetCenter().x, tagLine(page.ui, grip)};
  const Rect knob{centre - ImVec2(15, 15), centre + ImVec2(15, 15)};
  listControl(page.ui, "split:handle", knob);
  describe("slider", "split:handle", knob);
  describePosition(page.settings.split);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(centre, 15, ink::kPanel);
  list.AddTriangleFilled(centre + ImVec2(3, -5), centre + ImVec2(9, 0), centre + ImVec2(3, 5),
                         ink::kAccent);
  list.AddTriangleFilled(centre + ImVec2(-3, 5), centre + ImVec2(-9, 0), centre + ImVec2(-3, -5),
                         ink::kAccent);
}

void drawProbePoint(Ui& ui, ImVec2 point) {
  ImGui::GetWindowDrawList()->AddCircle(point, 9, ink::kPanel, 24, 4.5F);
  ImGui::GetWindowDrawList()->AddCircle(point, 9, ink::kText, 24, 2);
  const ImVec2 share = point / ImMax(ui.layout.scene.GetSize(), ImVec2(1, 1));
  describe("slider", "probe:point", {point - ImVec2(12, 12), point + ImVec2(12, 12)});
  describePosition(share.x);
  if (const ImVec2 step = takeStep("probe:point"); ImLengthSqr(step) > 0) {
    ui.input.pinnedPoint = ImClamp(share + step, {0, 0}, {1, 1});
    ui.input.hoverPoint.reset();
  }
}

}  // namespace

Rect splitGrip(const Ui& ui, const Settings& settings) {
  if (paneCount(settings) != 2 || !settings.ui) return {};
  const Rect scene = ui.layout.scene;
  const float half = ui.input.touch ? 22 : 15;
  return rectAt(scene.GetWidth() * settings.split - half, 0, 2 * half, scene.GetHeight());
}

void drawSceneMarks(Page& page) {
  Ui& ui = page.ui;
  const Frame& frame = page.frame;
  const Rect scene = ui.layout.scene;
  const Settings& settings = frame.settings;
  beginWindow(ui, "picture", scene, {0, 0},
              ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoBackground |
                  ImGuiWindowFlags_NoBringToFrontOnFocus);
  listControl(ui, "picture", scene);
  for (std::size_t i = 0; i < frame.paneTotal; ++i) {
    const Pane& pane = frame.panes()[i];
    const Rect window = toRect(pane.window, ui.pixelRatio);
    if (sceneInfo(settings.scene).hasGuides() && ui.instruments.guides) {
      ImGui::PushClipRect(window.Min, window.Max, true);
      drawRingGuides(page, pane, toRect(pane.viewport, ui.pixelRatio));
      ImGui::PopClipRect();
    }
    if (frame.paneTotal > 1) drawPaneMarks(page, static_cast<int>(i), window);
  }
  if (sceneInfo(settings.scene).hasChunks && frame.paneTotal == 1) {
    drawTag({scene.GetCenter().x, tagLine(ui, scene)},
            format("Drawing %s of %s cubes", formatCount(frame.culling.drawn).get(),
                   formatCount(settings.count).get())
                .get(),
            ink::kText, kTagInset);
  }
  if (settings.lesson && settings.scene == Scene::Floor && settings.fog.stage == Stage::Vertex &&
      frame.paneTotal == 1) {
    drawFloorOutline(page);
  }
  const Rect grip = splitGrip(ui, settings);
  if (grip.GetWidth() > 0) drawSplitKnob(page, grip);

  if (const auto point = probePoint(ui, settings)) drawProbePoint(ui, *point);
  ImGui::End();

  if (!ui.input.hoverPoint) return;
  ui.output.cursor = isShown(ui.instruments, Instrument::Probe, settings) ? "crosshair" : "grab";
  if (grip.Contains(*ui.input.hoverPoint * scene.GetSize())) ui.output.cursor = "ew-resize";
}

}  // namespace foglab
