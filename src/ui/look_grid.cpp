#include "ui/look_grid.h"

#include "settings/looks.h"
#include "ui/widgets.h"

namespace foglab {

void drawLooks(Page& page) {
  constexpr float kNameHeight = 20;
  constexpr float kUnderMostRows = 440;
  Ui& ui = page.ui;
  const ImGuiWindow& tab = *ImGui::GetCurrentWindow();
  const float width = ImGui::GetContentRegionAvail().x;
  const int columns = width < 570 ? 3 : 6;
  const float cellWidth = (width + kGap) / static_cast<float>(columns) - kGap;
  const ImVec2 cell{cellWidth, ImFloor(cellWidth * 0.53F) + kNameHeight};
  const float height = columns == 3 ? 2 * cell.y + kGap : cell.y;

  // Looks differ in the rows that they bring, and must not move from under the pointer. So they
  // stand clear of the rows where there is room, and elsewhere the tab scrolls to make up for it.
  const float top = ImMax(ImGui::GetCursorPosY(), ImMin(kUnderMostRows, tab.Size.y - height - 10));
  if (const auto before = std::exchange(ui.panel.looksTop, {})) {
    ImGui::SetScrollY(tab.Scroll.y + top - *before);
  }
  const bool hasRoomForHeading = top - ImGui::GetCursorPosY() >= 26;
  ImGui::SetCursorPosY(top);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  if (hasRoomForHeading) {
    drawText(rectAt(corner.x, corner.y - 26, width, 20), Font::Bold, ink::kText, "Looks");
  }

  const Look* shown = lookOf(page.settings);
  int index = 0;
  for (const Look& look : looks()) {
    const int row = index / columns;
    const ImVec2 place(static_cast<float>(index++ % columns), static_cast<float>(row));
    ImGui::SetCursorScreenPos(corner + place * (cell + ImVec2(kGap, kGap)));
    if (button(ui, format("look=%s", look.choice.name).get(), "", look.choice.help,
               &look == shown ? Emphasis::Accent : Emphasis::Plain, cell.x, cell.y)) {
      page.edit(PickLook{&look});
      ui.panel.looksTop = top;
    }
    describeState("on", &look == shown);
    const Rect box = itemRect();
    drawText({box.Min.x, box.Max.y - kNameHeight, box.Max.x, box.Max.y}, Font::Small,
             &look == shown ? ink::kOnAccent : ink::kText, look.choice.label, Align::Centre);
  }
  Slot& slot = ui.output.looks;
  slot.rect = slot.visible = rectAt(corner.x, corner.y, width, height);
  // Until the tab has its full height, ImGui would cut the scroll short.
  if (!ui.panel.wantedTab && std::exchange(ui.panel.revealsLooks, false)) ImGui::SetScrollHereY(1);
  slot.visible.ClipWithFull(tab.ClipRect);
}

}  // namespace foglab
