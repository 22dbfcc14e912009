#include "ui/scene_marks.h"

#include <cmath>

#include "fog/curves.h"
#include "settings/presentation.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

Rect toRect(Area area, float pixelRatio) {
  const ImVec2 min = ImVec2(static_cast<float>(area.x), static_cast<float>(area.y));
  const ImVec2 size = ImVec2(static_cast<float>(area.width), static_cast<float>(area.height));
  return {min / pixelRatio, (min + size) / pixelRatio};
}

// Left out where the window is too narrow for it.
void drawTag(const Ui& ui, Rect window, const char* text, bool hugsRight) {
  const Font font = ui.layout.sheet ? Font::Small : Font::Bold;
  const float width = std::ceil(textWidth(font, text)) + 20;
  if (width + 10 > window.GetWidth()) return;
  const Rect tag = rectAt(hugsRight ? window.Max.x - 10 - width : window.Min.x + 10,
                          window.Min.y + 10, width, 26);
  fill(tag, ink::kPanel, 13);
  drawText(tag, font, ink::kText, text, Align::Centre);
}

void drawPaneMarks(Page& page, int index) {
  const Rect window = toRect(page.frame.panes()[index].window, page.ui.pixelRatio);
  if (window.Min.x > 0) {
    fill(rectAt(window.Min.x - 1, window.Min.y, 2, window.GetHeight()), ink::kPanel, 0);
  }
  if (window.Min.y > 0) {
    fill(rectAt(window.Min.x, window.Min.y - 1, window.GetWidth(), 2), ink::kPanel, 0);
  }

  // Of two panes, both labels hug the split.
  drawTag(page.ui, window, paneLabel(page.frame.settings, index).get(),
          page.frame.paneTotal == 2 && index == 0);
}

void drawSplitKnob(Page& page, Rect grip) {
  const ImVec2 centre{grip.GetCenter().x, grip.Max.y - 44};
  listControl(page.ui, "split:handle", {centre - ImVec2(15, 15), centre + ImVec2(15, 15)});
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(centre, 15, ink::kPanel);
  list.AddTriangleFilled(centre + ImVec2(3, -5), centre + ImVec2(9, 0), centre + ImVec2(3, 5),
                         ink::kAccent);
  list.AddTriangleFilled(centre + ImVec2(-3, 5), centre + ImVec2(-9, 0), centre + ImVec2(-3, -5),
                         ink::kAccent);
}

}  // namespace

Rect splitGrip(const Ui& ui, const Settings& settings) {
  if (paneCount(settings) != 2 || !settings.ui) return {};
  const Rect scene = ui.layout.scene;
  const float half = ui.touch ? 22 : 15;
  return rectAt(scene.GetWidth() * settings.split - half, 0, 2 * half, scene.GetHeight());
}

ShortText drawnOfTotal(const Frame& frame) {
  return format("Drawing %s of %s cubes", formatCount(frame.culling.drawn).get(),
                formatCount(frame.settings.count).get());
}

void drawSceneMarks(Page& page) {
  Ui& ui = page.ui;
  const Rect scene = ui.layout.scene;
  const Settings& settings = page.frame.settings;
  const Rect grip = splitGrip(ui, settings);
  ImGui::PushClipRect(scene.Min, scene.Max, true);
  listControl(ui, "picture", scene);
  if (page.frame.paneTotal > 1) {
    for (std::size_t i = 0; i < page.frame.paneTotal; ++i) drawPaneMarks(page, static_cast<int>(i));
  } else if (settings.scene == Scene::Field && settings.lesson &&
             ui.layout.strip.GetHeight() <= 0) {
    // The lesson's text has pushed the panel's own count out of sight.
    drawTag(ui, scene, drawnOfTotal(page.frame).get(), false);
  }
  if (grip.GetWidth() > 0) drawSplitKnob(page, grip);

  const auto point = probePoint(ui);
  if (point && page.probe) {
    const Fog& fog = page.frame.panes()[page.probe->pane].atmosphere.fog;
    if (ui.isOpen(Fold::Probe) || ui.isOpen(Fold::Plot) || uses(fog, UsesHeight)) {
      ImGui::GetWindowDrawList()->AddCircle(*point, 9, ink::kPanel, 24, 4.5F);
      ImGui::GetWindowDrawList()->AddCircle(*point, 9, ink::kText, 24, 2);
    }
  }
  ImGui::PopClipRect();

  if (ui.hoverPoint) {
    ui.cursor = ui.isOpen(Fold::Probe) ? "crosshair" : "grab";
    if (grip.Contains(*ui.hoverPoint * scene.GetSize())) ui.cursor = "ew-resize";
  }
}

}  // namespace foglab
