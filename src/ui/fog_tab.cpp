#include "ui/tabs.h"

#include "fog/curves.h"
#include "scenes/own.h"
#include "settings/presentation.h"
#include "settings/world_size.h"
#include "ui/look_grid.h"
#include "ui/rows.h"

namespace foglab {
namespace {

// Says so, and offers the way out, when the numbers leave no fade to see in this scene.
bool explainMissingFade(Page& page) {
  // Not in mid-drag, where a thumb only passes through such numbers.
  const Coverage coverage = page.ui.input.press ? page.ui.panel.coverage : coverageOf(page.frame);
  page.ui.panel.coverage = coverage;
  if (coverage == Coverage::Fades) return false;
  if (coverage == Coverage::BaseTooHigh || coverage == Coverage::BaseTooLow) {
    paragraph(coverage == Coverage::BaseTooHigh
                  ? "Base is so high that the fog hides everything. Lower it."
                  : "Base is so low that the fog leaves everything clear. Raise it.",
              ink::kAccent);
    return true;
  }
  const float width = buttonWidth("Fit the world");
  ImGui::PushTextWrapPos(ImGui::GetContentRegionAvail().x - width - kGap);
  const bool isLevel = page.settings.scene == Scene::Own;  // which keeps its true size
  const char* hidden = isLevel ? "From here, fog or Clip far hides everything."
                               : "At this world size the fog hides everything.";
  const char* clear = isLevel ? "From here the fog leaves everything clear."
                              : "At this world size the fog leaves everything clear.";
  paragraph(coverage == Coverage::AllClear ? clear : hidden, ink::kAccent);
  ImGui::PopTextWrapPos();
  if (isLevel) {
    fitFogButton(page);
    return true;
  }
  alignRight(width);
  if (button(page.ui, "fit-world", "Fit the world",
             "Sizes the scene so that the fade is in view. The fog's numbers stay.")) {
    page.setAll("Fit the world", withWorldFitted(page.settings));
  }
  return true;
}

void engineCaption(Page& page) {
  const Settings& settings = page.settings;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  Rect line = rectAt(corner.x, corner.y, ImGui::GetContentRegionAvail().x, 19);
  describe("text", "", {line.Min, line.Max + ImVec2(0, 19)});
  drawText(line, Font::Bold, ink::kAccent,
           format("As %s draws it", engineInfo(settings.engine).choice.label).get());
  line.TranslateY(19);
  const ToneMap tonemap = toneMapperIn(settings.engine, settings.project).id;
  drawText(line, Font::Small, ink::kDim,
           format("%s, %s tone mapping",
                  settings.project.code == FogCode::DropIn ? "With the drop-in" : "Its own fog",
                  tonemap == ToneMap::None ? "no" : toneMapChoice(tonemap).label)
               .get());
  ImGui::SetCursorScreenPos({line.Max.x - buttonWidth("No engine"), corner.y + 4});
  if (button(page.ui, "engine-close", "No engine",
             "Draws the fog without an engine or its tone mapper.")) {
    page.set(Key::Engine, Engine::None);
  }
}

// Always two lines high, so that the controls under it keep their place.
void caption(Page& page) {
  constexpr float kHeight = 38;
  const float bottom = ImGui::GetCursorPosY() + kHeight + ImGui::GetStyle().ItemSpacing.y;
  if (page.settings.scene == Scene::Own && !hasOwnLevel()) {
    paragraph("This fog waits for its level. Drop the file here, or open it from the scene menu.",
              ink::kAccent);
  } else if (const char* hint = page.editor.hint()) {
    paragraph(hint, ink::kAccent);
  } else if (!explainMissingFade(page)) {
    if (page.settings.engine != Engine::None) {
      engineCaption(page);
    } else if (page.settings.scene == Scene::Own && page.ui.input.touch) {
      paragraph("Drag to turn, and pan with two fingers. Pinch to move in, or double-tap a place.");
    } else {
      paragraph(captionOf(page.settings));
    }
  }
  ImGui::SetCursorPosY(ImMax(ImGui::GetCursorPosY(), bottom));
}

// Where the metric is not the visitor's to choose, what has taken its place has its row.
Key metricRow(Page& page) {
  const Settings& settings = page.settings;
  const Key key =
      !isOffered(setting(Key::Metric), settings) && applies(setting(Key::Amount), settings)
          ? Key::Amount
          : Key::Metric;
  if (isOffered(setting(key), settings)) {
    settingRow(page, key);
  } else {
    const float left = ImGui::GetCursorPosX();
    label(setting(Key::Metric).label, ink::kUnread);
    ImGui::SameLine(left + kLabelWidth);
    label(uses(settings.fog, UsesHeight) ? "The mist along each ray" : "Nothing: it is off",
          ink::kUnread);
  }
  return key;
}

void cullingReport(const Frame& frame) {
  const Culling& culling = frame.culling;
  ShortText why = format("Fog hides everything past %s units.",
                         formatNumber(ImMax(culling.depth, culling.distance), 3).get());
  if (culling.frustumOnly != nullptr) {
    why = format("Culled by the view alone: %s.", culling.frustumOnly);
  }
  if (frame.settings.cull) paragraph(why.get());
  if (culling.limited) {
    paragraph("Limited to the nearest cubes, because more would stall this machine.", ink::kAccent);
  }
}

struct ExtraPane {
  Key curve;
  Key engine;
};
constexpr auto kExtraPanes = std::to_array<ExtraPane>(
    {{Key::ThirdCurve, Key::ThirdEngine}, {Key::FourthCurve, Key::FourthEngine}});

// The first of the usual curves that no pane shows yet.
Curve unusedCurve(const Settings& settings) {
  for (const Curve curve : {Curve::Exp2, Curve::Linear, Curve::Exp}) {
    bool used = false;
    for (int pane = 0; pane < paneCount(settings); ++pane) {
      used = used || paneFog(settings, pane).curve == curve;
    }
    if (!used) return curve;
  }
  return Curve::Smoothstep;
}

void compareRows(Page& page) {
  const Settings& settings = page.settings;
  heading("Compare");
  if (settings.variants[0].fit) paragraph("The right shows what the exported code draws.");
  for (const Key key : {Key::RightMetric, Key::RightCurve, Key::RightStage, Key::RightMix,
                        Key::RightEngine, Key::Split}) {
    settingRow(page, key);
  }
  if (settings.variants[0].fit) return;
  const auto extras = static_cast<std::size_t>(ImMax(paneCount(settings) - 2, 0));
  for (const ExtraPane& pane : std::span(kExtraPanes).first(extras)) {
    settingRow(page, pane.curve);
    settingRow(page, pane.engine);
  }
  if (extras < kExtraPanes.size()) {
    if (button(page.ui, "add-pane", "Add a pane", "Shows another curve or engine beside these.")) {
      page.set(kExtraPanes[extras].curve, unusedCurve(settings));
    }
    if (extras > 0) ImGui::SameLine();
  }
  if (extras > 0 && button(page.ui, "remove-pane", "Remove a pane", "Takes the last pane away.")) {
    page.set(kExtraPanes[extras - 1].curve, kUnset);
    page.set(kExtraPanes[extras - 1].engine, kUnset);
  }
}

void details(Page& page) {
  bool& open = page.ui.panel.showsDetails;
  ImGui::Separator();
  if (disclosure(page.ui, "section=details", "Details",
                 "Time, visibility, the curve's shape, the colour space and more.", open) &&
      open) {
    ImGui::SetScrollHereY(0.3F);
  }
  if (!open) return;
  sectionRows(page, Section::Details);
  settingRow(page, Key::RightFit);
}

}  // namespace

void drawFogTab(Page& page) {
  // In a low panel the sliders come before the words.
  const bool isLow = ImGui::GetWindowHeight() < 290;
  if (!page.settings.lesson && !isLow) caption(page);
  // The main path comes first and never moves. What only some curves read goes under it.
  const std::array first{Key::Scene, metricRow(page), Key::Curve,     Key::Near,
                         Key::Far,   Key::Density,    Key::FogColour, Key::Background};
  for (const Key key : std::span(first).subspan(2)) settingRow(page, key);
  if (!page.settings.lesson && isLow) caption(page);
  sectionRows(page, Section::Main, first);
  if (sceneInfo(page.frame.settings.scene).hasChunks) cullingReport(page.frame);
  if (page.settings.compare) compareRows(page);
  details(page);
  drawLooks(page);
}

}  // namespace foglab
