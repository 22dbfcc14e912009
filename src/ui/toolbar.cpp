#include "ui/toolbar.h"

#include "ui/cards.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

struct Share {
  Request request;
  Choice choice;
};

constexpr auto kShares = std::to_array<Share>({
    {Request::CopyLink, {"copy-link", "Copy link", "A link that opens this same picture."}},
    {Request::SavePng, {"save-png", "Save PNG", "The scene as it stands, without the panel."}},
    {Request::CopyEmbed,
     {"copy-embed", "Copy embed", "An HTML snippet that puts this scene on your own page."}},
});

// `state` is the trait that `on` stands for.
bool tool(Page& page, const Choice& choice, bool on, const char* state = "on") {
  Ui& ui = page.ui;
  const float words = sceneInfo(page.settings.scene).hasGuides() ? 302 : 250;
  const float padding = ImClamp((ui.layout.scene.GetWidth() - words) / 6, 4.0F, 20.0F);
  ImGui::SameLine(0, 2);
  const bool clicked =
      button(ui, choice.name, "", choice.help, on ? Emphasis::Plain : Emphasis::Quiet,
             ImFloor(textWidth(Font::Small, choice.label) + padding));
  describeState(state, on);
  drawText(itemRect(), Font::Small, on ? ink::kAccent : ink::kText, choice.label, Align::Centre);
  return clicked;
}

void shareMenu(Page& page) {
  Ui& ui = page.ui;
  if (!beginPopup(ui, "share",
                  tool(page, {"section=share", "Share", "A link, a picture or an embed."}, false,
                       "expanded"))) {
    return;
  }
  for (const auto& [request, choice] : kShares) {
    if (ImGui::Selectable(choice.label, false, 0, {0, ImGui::GetFrameHeight() - kGap})) {
      ui.ask(request, "");
    }
    finishItem(ui, choice.name, choice.help);
    describe("text", choice.label);
  }
  ImGui::EndPopup();
}

}  // namespace

void drawToolbar(Page& page) {
  Ui& ui = page.ui;
  const Settings& settings = page.settings;
  const Rect scene = ui.layout.scene;
  const ImGuiWindow* last = ImGui::FindWindowByName("toolbar");
  const float width =
      last != nullptr ? last->DC.CursorMaxPos.x - last->Pos.x + 3 : scene.GetWidth();
  const float height = ImGui::GetFrameHeight() + 6;
  beginWindow(
      ui, "toolbar",
      rectAt(ImFloor(scene.GetCenter().x - width / 2), scene.Max.y - 8 - height, width, height),
      {3, 3});
  const bool still = page.editor.isStill();
  if (!isAnimated(settings)) {
    ImGui::Dummy({0, 0});
  } else if (iconButton(ui, "paused", still ? Icon::Play : Icon::Pause,
                        still ? "Plays the animation (Space)." : "Pauses the animation (Space).")) {
    page.set(Key::Paused, !still);
  }
  if (isAnimated(settings)) describeState("on", still);
  for (const CardInfo& usual : cards()) {
    const CardInfo& card = cardIn(settings, usual);
    if (tool(page, card.choice, isShown(ui.instruments, card.id, settings))) {
      toggle(ui.instruments, card.id, settings);
    }
  }
  const Setting& compare = setting(Key::Compare);
  if (tool(page, {compare.key, compare.label, compare.help}, settings.compare)) {
    page.set(Key::Compare, !settings.compare);
  }
  if (sceneInfo(settings.scene).hasGuides() &&
      tool(page, {"guides", "Guides", "The circle, the labels and the view from outside (G)."},
           ui.instruments.guides)) {
    toggleGuides(ui.instruments);
  }
  shareMenu(page);
  ImGui::End();
}

}  // namespace foglab
