
#include "scenes/own.h"
#include "ui/chooser.h"
#include "ui/rows.h"
#include "ui/tabs.h"

namespace foglab {
namespace {

void lessonList(Page& page) {
  Options options;
  std::string_view group;
  for (const LessonInfo& lesson : lessons()) {
    options.add({&lesson.choice, lesson.choice.label, static_cast<double>(options.total),
                 std::exchange(group, lesson.group) == lesson.group ? nullptr : lesson.group});
  }
  const Setting& row = setting(Key::Lesson);
  if (const auto picked =
          listOptions(page.ui, row.key, options.all(), row.field.get(page.settings))) {
    page.set(Key::Lesson, *picked);
  }
}

// Those at the end go into the menu. The number keys follow `enum Scene` instead.
void sceneRow(Page& page) {
  constexpr std::array kOrder{Scene::Row,   Scene::Ring,  Scene::Valley, Scene::Lanterns,
                              Scene::Cube,  Scene::Stone, Scene::Floor,  Scene::Quads,
                              Scene::Field, Scene::Own};
  static_assert(kOrder.size() == static_cast<std::size_t>(Scene::Count));
  Options options;
  for (const Scene scene : kOrder) {
    if (scene == Scene::Own && !hasOwnLevel() && scene != page.settings.scene) continue;
    const Choice& choice = sceneInfo(scene).choice;
    options.add({&choice, choice.label, static_cast<double>(scene)});
  }
  static constexpr Choice kOpen{"open", "Open a level…",
                                "A .glb, or a .gltf with its files. It never leaves this browser."};
  options.add({&kOpen, kOpen.label, kUnset});
  const auto picked = segmented(page.ui, setting(Key::Scene).key, options.all(),
                                static_cast<double>(page.settings.scene));
  if (picked == kUnset) {
    page.ui.ask(Request::PickLevel, "");
  } else if (picked) {
    page.set(Key::Scene, *picked);
  }
}

void header(Page& page) {
  Ui& ui = page.ui;
  constexpr const char* kListHelp = "Lists all the lessons.";
  const float icon = ImGui::GetFrameHeight();
  const bool inLesson = page.settings.lesson.has_value();
  const bool narrow = ImGui::GetContentRegionAvail().x < 320;
  const char* start = narrow ? "Lessons" : "Start the lessons";
  const float startWidth = buttonWidth(start) + 2;

  label("Fog Lab", ink::kText, Font::Title);
  alignRight(3 * icon + startWidth + 10);
  if (iconButton(ui, "undo", Icon::Undo, "Undoes the last change (Ctrl+Z).",
                 page.editor.canUndo())) {
    page.editor.undo();
  }
  ImGui::SameLine(0, 0);
  if (iconButton(ui, "redo", Icon::Redo, "Redoes it (Ctrl+Shift+Z).", page.editor.canRedo())) {
    page.editor.redo();
  }
  ImGui::SameLine(0, 8);
  bool list = false;
  if (inLesson) {
    list = button(ui, "lessons:label", narrow ? "Lessons" : "All the lessons", kListHelp,
                  Emphasis::Plain, startWidth);
  } else if (button(ui, "lesson-start", start,
                    "Seven short steps, from a plain blend to the ring's flaw and its cure.",
                    Emphasis::Accent, startWidth)) {
    page.edit(StepLesson{1});
  }
  ImGui::SameLine(0, 2);
  list = button(ui, "lessons", "", kListHelp, Emphasis::Plain, icon) || list;
  drawIcon(Icon::Down, itemRect().GetCenter(), ink::kText);
  if (beginPopup(ui, "lessons", list)) {
    lessonList(page);
    ImGui::EndPopup();
  }
}

}  // namespace

void drawPanel(Page& page) {
  constexpr float kWidest = 620;  // of the rows on a tablet
  const PageLayout& layout = page.ui.layout;
  const ImVec2 padding{ImMax(kPadding, ImFloor((layout.panel.GetWidth() - kWidest) / 2)),
                       layout.panel.GetHeight() < 480 ? 7.0F : 14.0F};
  // The renderer clears the ground, which costs less than drawing it.
  beginWindow(page.ui, "panel", layout.panel, padding, ImGuiWindowFlags_NoBackground);
  header(page);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + padding.y - 6);
  sceneRow(page);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + padding.y - 7);
  drawTabs(page);
  ImGui::End();
}

}  // namespace foglab
