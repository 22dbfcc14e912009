#include "ui/ui.h"

#include <cmath>
#include <utility>

#include "ui/cards.h"
#include "ui/scene_marks.h"
#include "ui/tabs.h"
#include "ui/toolbar.h"

namespace foglab {
namespace {

// ImGui sizes a window, scrolls it and changes tabs a pass after it is asked to.
ImGuiID checksumOfArrangement(const Ui& ui) {
  ImGuiID sum = ImHashData(&ui.instruments.plotSpan, sizeof(Span), ui.output.controls.size());
  for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
    if (!window->Active) continue;
    const std::array state{window->Pos,         window->Size,
                           window->Scroll,      window->ScrollTarget,
                           window->ContentSize, ImVec2(window->Hidden ? 1 : 0, 0)};
    sum = ImHashData(state.data(), sizeof state, sum);
  }
  return sum;
}

Rect floatingWindow() {
  Rect all{FLT_MAX, FLT_MAX, -FLT_MAX, -FLT_MAX};
  for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
    const bool floats = (window->Flags & (ImGuiWindowFlags_Popup | ImGuiWindowFlags_Tooltip)) != 0;
    if (floats && window->Active && !window->Hidden) all.Add(window->Rect());
  }
  return all.IsInverted() ? Rect() : all;
}

// ImGui rounds text to points, which at a ratio such as 1.25 fall between device pixels.
void snapGlyphs(float pixelRatio) {
  if (pixelRatio == std::floor(pixelRatio)) return;
  const ImVec2 solid = ImGui::GetIO().Fonts->TexUvWhitePixel;
  for (ImDrawList* list : ImGui::GetDrawData()->CmdLists) {
    for (ImDrawVert& vertex : list->VtxBuffer) {
      if (vertex.uv.x == solid.x && vertex.uv.y == solid.y) continue;
      vertex.pos.y = std::floor(vertex.pos.y * pixelRatio + 0.49F) / pixelRatio;
    }
  }
}

void followLesson(Page& page) {
  const std::optional<Lesson> lesson = page.settings.lesson;
  if (std::exchange(page.ui.panel.lesson, lesson) == lesson) return;
  showOnly(page.ui.instruments, lesson ? lessonInfo(*lesson).instrument : std::nullopt);
  reveal(page.ui.panel, lesson ? *lessonInfo(*lesson).controls.begin() : Key::Metric);
}

}  // namespace

void startUi() {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigMemoryCompactTimer = -1;
}

bool runUi(Page& page) {
  Ui& ui = page.ui;
  const bool hadInput = hasQueuedInput();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = ui.layout.size;
  // Coarse timers and extra passes give steps of zero, which ImGui refuses.
  io.DeltaTime = ImMax(static_cast<float>(ui.now - ImGui::GetTime()), 1e-4F);
  ui.output.controls.clear();
  ui.output = {std::move(ui.output.controls)};
  if (glide(ui.input.scroll, ui.now)) ui.output.wakeIn = 0;

  ImGui::NewFrame();
  if (ImGui::GetCurrentContext()->HoveredIdPreviousFrame == 0) ui.tooltip.owner = 0;
  followLesson(page);
  drawSceneMarks(page);
  drawCards(page);
  drawToolbar(page);
  drawPanel(page);
  ui.output.floating = floatingWindow();
  ImGui::Render();
  snapGlyphs(ui.pixelRatio);

  const ImGuiID before = std::exchange(ui.arrangement, checksumOfArrangement(ui));
  return !hadInput && before == ui.arrangement && !ui.panel.toReveal;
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
