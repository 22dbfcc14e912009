#include "ui/tabs.h"

#include <algorithm>

#include "scenes/own.h"
#include "settings/world_size.h"
#include "ui/rows.h"
#include "world/daylight.h"

namespace foglab {
namespace {

constexpr std::array kWorldSections{Section::Light, Section::Camera, Section::Texture};

bool anyApplies(Section section, const Settings& settings) {
  const auto table = settingsTable();
  return std::any_of(table.begin(), table.end(), [&](const Setting& row) {
    return row.section == section && applies(row, settings);
  });
}

// World size is a factor, so this says what it comes to, and offers to take the fog along.
void worldSize(Page& page) {
  const Settings& settings = page.settings;
  settingRow(page, Key::Scale);
  label(format("The scene is %s units deep.", formatNumber(sceneRange(settings), 3).get()).get(),
        ink::kDim, Font::Small);
  const float misfit = settings.scale / withWorldFitted(settings).scale;
  const bool fits = settings.scale == 1 || (misfit > 0.67F && misfit < 1.5F);
  // In a level it goes by the view, which may have moved.
  if (settings.scene == Scene::Own ? !hasOwnLevel() : fits) return;
  fitFogButton(page);
}

bool isTooBrightForTheHour(const Settings& settings) {
  return sceneInfo(settings.scene).outdoors && !settings.fogFollowsLight && isNight(settings.hour);
}

void drawWorldTab(Page& page) {
  constexpr std::array kAbove{Key::Scale};
  // A lesson needs the top of the tab for the light that it speaks of.
  const bool leadsWithSize = !page.settings.lesson;
  if (leadsWithSize) worldSize(page);
  for (const Section section : kWorldSections) {
    if (!anyApplies(section, page.settings)) continue;
    heading(kSectionTitles[static_cast<std::size_t>(section)]);
    sectionRows(page, section, std::span(kAbove).first(leadsWithSize ? 1 : 0));
    if (section == Section::Light && isTooBrightForTheHour(page.settings)) {
      paragraph("The fog keeps its daytime colour. Light the fog dims it with the sky.");
    }
  }
  if (!anyApplies(Section::Texture, page.settings)) return;
  if (button(page.ui, "pick-image", "Use an image of your own…", "It never leaves this browser.",
             Emphasis::Plain, -FLT_MIN)) {
    page.ui.ask(Request::PickImage, "");
  }
  paragraph("Or drop or paste one. Auto brings ours back.");
}

struct TabInfo {
  Tab id;
  Choice choice;
  void (*draw)(Page&);
};

constexpr auto kTabs = std::to_array<TabInfo>({
    {Tab::Fog, {"section=fog", "Fog", "The fog's curve, numbers and colour."}, drawFogTab},
    {Tab::World,
     {"section=light", "World", "The light, the camera, the world's size and the texture."},
     drawWorldTab},
    {Tab::Engine,
     {"section=export", "Your engine", "Code for your engine, and fog that you bring from it."},
     drawEngineTab},
});
static_assert(followsEnum(kTabs));

void tabBar(Ui& ui) {
  PanelState& panel = ui.panel;
  panel.tab = panel.wantedTab.value_or(panel.tab);
  const ImVec2 foot = ImGui::GetCursorScreenPos() + ImVec2(0, ImGui::GetFrameHeight());
  fill(rectAt(foot.x, foot.y - 1, ImGui::GetContentRegionAvail().x, 1), ink::kControl, 0);
  for (const TabInfo& tab : kTabs) {
    if (tab.id != kTabs[0].id) ImGui::SameLine(0, 2);
    const bool isOpen = panel.tab == tab.id;
    if (button(ui, tab.choice.name, tab.choice.label, tab.choice.help,
               isOpen ? Emphasis::Plain : Emphasis::Quiet)) {
      panel.tab = tab.id;
    }
    describeState("on", isOpen);
    if (isOpen) fill({{itemRect().Min.x, foot.y - 2}, itemRect().Max}, ink::kAccent, 0);
  }
}

}  // namespace

void reveal(PanelState& panel, Key key) {
  const Section section = setting(key).section;
  panel.toReveal = key;
  panel.wantedTab = section == Section::Engine ? Tab::Engine : Tab::Fog;
  if (std::count(kWorldSections.begin(), kWorldSections.end(), section) > 0) {
    panel.wantedTab = Tab::World;
  }
  panel.showsDetails = section == Section::Details;
  panel.showsProject = section == Section::Engine;
}

void drawTabs(Page& page) {
  Ui& ui = page.ui;
  PanelState& panel = ui.panel;
  const ImVec2 corner = ImGui::GetCursorPos();
  const float width = ImGui::GetContentRegionAvail().x;
  tabBar(ui);
  const ImVec2 top = ImGui::GetCursorScreenPos();
  ImGui::SetCursorPos({corner.x + width - buttonWidth("Reset"), corner.y});
  if (button(ui, "reset", "Reset", "Puts the scene or the lesson back as it began (R).",
             Emphasis::Quiet)) {
    page.edit(Reset{});
  }

  // The scrollbar stands in the margin, so that the rows keep their width when it appears.
  const TabInfo& tab = kTabs[static_cast<std::size_t>(panel.tab)];
  ImGui::SetCursorScreenPos({top.x - 4, top.y});
  ImGui::SetNextWindowContentSize({width, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {4, 2});
  ImGui::BeginChild(tab.choice.name,
                    {width + kPadding + 3, ImMax(ui.layout.panel.Max.y - top.y, 1.0F)},
                    ImGuiChildFlags_AlwaysUseWindowPadding);
  ImGui::PopStyleVar();
  keepEdgesCrisp(ui);
  ui.input.scroll.tab = ImGui::GetCurrentWindow();
  if (panel.wantedTab) ImGui::SetScrollY(0);
  tab.draw(page);
  ImGui::Dummy({0, 2});
  ImGui::EndChild();
  if (!panel.wantedTab) panel.toReveal.reset();
  panel.wantedTab.reset();
}

}  // namespace foglab
