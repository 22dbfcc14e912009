#include "ui/panel.h"

#include <utility>

#include "scenes/scenes.h"
#include "settings/edits.h"
#include "text/format.h"
#include "ui/folds.h"
#include "ui/lesson_card.h"
#include "ui/rows.h"
#include "ui/scene_marks.h"

namespace foglab {
namespace {

void header(Page& page, Rect rect) {
  Ui& ui = page.ui;
  drawText(rect, Font::Title, ink::kText, "Fog Lab");
  const bool inLesson = page.settings.lesson.has_value();
  const Rect arrow = cutRight(rect, 30, 2);
  bool listLessons = iconButton(ui, "lessons", arrow, Icon::Down, "Lists all the lessons.");
  const char* label = inLesson ? "Lessons" : "Start the lessons";
  const Rect main = cutRight(rect, buttonWidth(label) + 4);
  if (inLesson) {
    listLessons |= button(ui, "lessons:label", main, label, "Lists all the lessons.");
  } else if (button(ui, "lesson-start", main, label,
                    "Seven short steps, from a plain blend to the ring's flaw and its cure.",
                    Emphasis::Accent)) {
    page.edit(StepLesson{1});
  }
  lessonMenu(page, arrow, listLessons);
  if (button(ui, "reset", cutRight(rect, buttonWidth("Reset")), "Reset",
             "Puts the scene or the lesson back as it began (R).", Emphasis::Quiet)) {
    page.edit(Reset{});
  }
}

// While an engine is previewed, its terms replace the metric's.
void engineNotice(Page& page, Column& column) {
  const Choice& engine = engineInfo(page.settings.engine).choice;
  Rect row = column.take(page.ui.controlHeight(), kGap);
  if (button(page.ui, "engine-close", cutRight(row, buttonWidth("Stop preview")), "Stop preview",
             "Draws the fog exactly as you set it again.")) {
    page.edit(SetValue{Key::Engine, 0});
  }
  drawText(row, Font::Bold, ink::kAccent, format("As %s draws it", engine.label).get());
}

void caption(const Settings& settings, Column& column) {
  const bool ours = settings.engine == Engine::None;
  const float top = column.y;
  paragraph(column, Font::Small, ink::kDim,
            (ours ? sceneInfo(settings.scene).choice : engineInfo(settings.engine).choice).help);
  // Always two lines, so that the controls keep their place from scene to scene.
  column.y = ImMax(column.y, top + 2 * typeface(Font::Small).lineHeight) + kGap + 2;
}

void cullingReport(const Frame& frame, Column& column) {
  const Culling& culling = frame.culling;
  drawText(column.take(20, 0), Font::Bold, ink::kText, drawnOfTotal(frame).get());
  ShortText why = format("Fog hides everything past %s units.",
                         formatNumber(ImMax(culling.depth, culling.distance), 3).get());
  if (culling.frustumOnly != nullptr) {
    why = format("Culled by the view alone: %s.", culling.frustumOnly);
  }
  if (frame.settings.cull) paragraph(column, Font::Small, ink::kDim, why.get());
  if (culling.limited) {
    paragraph(column, Font::Small, ink::kAccent,
              "Limited to the nearest cubes, because more would stall this machine.");
  }
  column.y += kGap;
}

bool isPinned(const Setting& row) { return row.id == Key::Scene || row.id == Key::Metric; }

void mainRows(Page& page, Column& column) {
  for (const Setting& row : settingsTable()) {
    if (row.section != Section::Main || isPinned(row)) continue;
    settingRow(page, column, row);
    if (row.id == Key::Cull && page.frame.settings.scene == Scene::Field) {
      cullingReport(page.frame, column);
    }
  }
}

}  // namespace

void drawPanel(Page& page) {
  Ui& ui = page.ui;
  const Rect panel = ui.layout.panel;

  // The way to the ring's artifact never scrolls away.
  const float space = ui.layout.sheet ? 8 : 14;
  Column pinned{panel.Min.x + kPadding, panel.Min.y + space, panel.GetWidth() - 2 * kPadding};
  header(page, pinned.take(30, space));
  choiceControl(page, pinned.take(32, kGap), setting(Key::Scene));
  if (page.settings.engine != Engine::None) engineNotice(page, pinned);
  settingRow(page, pinned, setting(Key::Metric));

  if (std::exchange(ui.shownLesson, page.settings.lesson) != page.settings.lesson) {
    ui.panelScroll.offset = 0;
  }
  const Rect rest{panel.Min.x, pinned.y, panel.Max.x, ImMax(panel.Max.y, pinned.y)};
  Column column = beginScroll(ui, ui.panelScroll, rest, kPadding);
  column.y += 2;
  if (!page.settings.lesson) {
    caption(page.settings, column);
  } else if (ui.layout.strip.GetHeight() <= 0) {
    drawLessonText(page, column);
  }
  mainRows(page, column);
  if (ui.layout.strip.GetHeight() <= 0) drawLessonCode(page, column);
  column.y += kGap;
  drawFolds(page, column, rest);
  endScroll(ui, ui.panelScroll, rest, column);
  if (ui.panelScroll.offset > 0) {
    fill(rectAt(rest.Min.x, rest.Min.y, rest.GetWidth(), 1), ink::kFaint, 0);
  }
}

}  // namespace foglab
