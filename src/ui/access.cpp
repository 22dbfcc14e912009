#include "ui/access.h"

#include <utility>

namespace foglab {
namespace {

Access theAccess;
Rect lastDescribed;

// A tooltip only repeats its widget's help.
bool isListening() {
  return theAccess.onWidget != nullptr &&
         (ImGui::GetCurrentWindowRead()->Flags & ImGuiWindowFlags_Tooltip) == 0;
}

}  // namespace

Access& keyboardAccess() { return theAccess; }

void describe(const char* role, const char* name, Rect rect) {
  if (!theAccess.target.empty() && theAccess.target == name) {
    Rect withRing = rect;
    withRing.Expand({0, 6});
    ImGui::ScrollToRect(ImGui::GetCurrentWindow(), withRing,
                        ImGuiScrollFlags_KeepVisibleEdgeY | ImGuiScrollFlags_NoScrollParent);
  }
  if (!isListening()) return;
  lastDescribed = rect;
  theAccess.onWidget(name, rect);
  describe("role", role);
}

void describe(const char* trait, const char* text) {
  if (text != nullptr && isListening()) theAccess.onTrait({trait, text});
}

void describeState(const char* trait, bool on) { describe(trait, on ? "true" : "false"); }

void describeDrawn(Rect rect, std::string_view text) {
  if (isListening() && lastDescribed.Contains(rect.GetCenter())) theAccess.onTrait({"drawn", text});
}

ImVec2 takeStep(const char* name) {
  return theAccess.target == name ? std::exchange(theAccess.step, {}) / 100 : ImVec2();
}

}  // namespace foglab
