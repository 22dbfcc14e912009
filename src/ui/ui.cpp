#include "ui/ui.h"

#include <cmath>

#include "ui/lesson_card.h"
#include "ui/panel.h"
#include "ui/scene_marks.h"
#include "ui/widgets.h"

namespace foglab {

PageLayout layOutPage(const Settings& settings, ImVec2 size) {
  constexpr float kPanelWidth = 360;
  constexpr float kStripHeight = 204;
  PageLayout layout{.scene = {{0, 0}, size}};
  if (!settings.ui) return layout;
  layout.sheet = size.x < 700;
  if (layout.sheet) {
    layout.scene.Max.y = size.y - ImMin(std::floor(size.y / 2), 480.0F);
    layout.panel = {{0, layout.scene.Max.y}, size};
    return layout;
  }
  layout.scene.Max.x = std::floor(size.x) - kPanelWidth;
  layout.panel = {{layout.scene.Max.x, 0}, size};
  if (settings.lesson && layout.scene.Max.x >= 900 && size.y >= 560) {
    layout.scene.Max.y = std::floor(size.y) - kStripHeight;
    layout.strip = {0, layout.scene.Max.y, layout.scene.Max.x, size.y};
  }
  return layout;
}

void startUi() {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  applyStyle();
}

std::optional<ImVec2> probePoint(const Ui& ui) {
  if (!ui.isOpen(Fold::Probe) && !ui.isOpen(Fold::Plot) && !ui.isOpen(Fold::Map)) return {};
  return ui.layout.scene.Min + ui.hoverPoint.value_or(ui.pinnedPoint) * ui.layout.scene.GetSize();
}

bool runUi(Page& page, ImVec2 size) {
  Ui& ui = page.ui;
  const bool hadInput = hasQueuedInput();
  const Scroll scroll = ui.panelScroll;
  const Span plotSpan = ui.plotSpan;
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = size;
  // Coarse timers and extra passes give steps of zero, which ImGui refuses.
  io.DeltaTime = ImMax(static_cast<float>(ui.now - ImGui::GetTime()), 1e-4F);
  ui.controls.clear();
  ui.wakeIn = -1;
  ui.cursor = "default";
  if (ui.intent == Intent::Scroll) ImGui::ClearActiveID();

  ImGui::NewFrame();
  if (ImGui::GetCurrentContext()->HoveredIdPreviousFrame == 0) ui.tipOwner = 0;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(size);
  ImGui::Begin("page", nullptr, kBareWindow | ImGuiWindowFlags_NoBringToFrontOnFocus);
  keepEdgesCrisp(ui, *ImGui::GetWindowDrawList());
  drawSceneMarks(page);
  if (ui.layout.strip.GetHeight() > 0) drawLessonStrip(page);
  drawPanel(page);
  ImGui::End();
  ImGui::Render();

  ui.wheel = 0;
  if (!io.MouseDown[0] && !hasQueuedInput()) ui.intent = Intent::Drag;
  return !hadInput && scroll == ui.panelScroll && plotSpan == ui.plotSpan;
}

unsigned overlayChecksum() {
  ImGuiID sum = 0;
  for (const ImDrawList* list : ImGui::GetDrawData()->CmdLists) {
    sum = ImHashData(list->VtxBuffer.Data, list->VtxBuffer.size_in_bytes(), sum);
  }
  return sum;
}

bool hasQueuedInput() { return !ImGui::GetCurrentContext()->InputEventsQueue.empty(); }

}  // namespace foglab
