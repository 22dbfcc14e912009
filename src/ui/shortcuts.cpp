#include "ui/shortcuts.h"

#include "scenes/own.h"
#include "settings/presentation.h"
#include "ui/access.h"
#include "ui/cards.h"
#include "ui/navigation.h"

namespace foglab {
namespace {

bool onArrow(Ui& ui, Editor& editor, ImVec2 way, bool shift) {
  const Settings& settings = editor.settings();
  const std::optional<Key> key = ui.panel.focused;
  if (key && isOffered(setting(*key), settings)) {
    editor.apply(SetValue{*key, nudgedValue(setting(*key), settings, way.x > way.y ? 1 : -1)},
                 ui.input.drag);
  } else if (shift && canRoam(settings)) {
    panCamera(ui, editor, way * -30);
  } else {
    turnCamera(ui, editor, way * (applies(setting(Key::Zoom), settings) ? 14.0F : -30.0F));
  }
  return true;
}

std::optional<Edit> editFor(char key, const Editor& editor) {
  const Settings& settings = editor.settings();
  if (key >= '1' && key <= '9') return SetValue{Key::Scene, static_cast<double>(key - '1')};
  if (key == '0' && hasOwnLevel()) return SetValue{Key::Scene, static_cast<double>(Scene::Own)};
  const Metric other = settings.fog.metric == Metric::Depth ? Metric::Distance : Metric::Depth;
  switch (key) {
    case ' ':
      return SetValue{Key::Paused, editor.isStill() ? 0.0 : 1.0};
    case 'D':
      return SetValue{Key::Metric, static_cast<double>(other)};
    case 'N':
      return StepLesson{1};
    case 'B':
      return StepLesson{-1};
    case 'R':
      return Reset{};
    default:
      return {};
  }
}

bool onCharacter(Ui& ui, Editor& editor, char key) {
  // In a level, D goes with the other keys of an editor's camera, or it would change the fog.
  if (const std::size_t way = std::string_view("ADQEWS").find(key);
      way < 6 && canRoam(editor.settings())) {
    glm::vec3 step{0};
    step[static_cast<int>(way / 2)] = way % 2 == 0 ? -0.05F : 0.05F;
    moveCamera(ui, editor, step);
  } else if (const auto edit = editFor(key, editor)) {
    editor.apply(*edit);
  } else if (key == '+' || key == '=' || key == '-') {
    zoomCamera(ui, editor, key == '-' ? 1 / 1.1F : 1.1F);
  } else if (key == 'G' && editor.settings().ui) {
    toggleGuides(ui.instruments);
  } else {
    return false;
  }
  return true;
}

}  // namespace

const Setting* settingOfWidget(std::string_view name) {
  const std::string_view key = name.substr(0, name.find_first_of(":="));
  // The engines' buttons are named after their exports.
  return findSetting(key == "export" ? "engine" : key);
}

void stepWidget(Ui& ui, Editor& editor, std::string_view name, ImVec2 step, bool repeats) {
  const auto steps = static_cast<int>(step.x - step.y);
  if (steps == 0) return;
  if (!repeats) ++ui.input.drag;
  const Setting* row = settingOfWidget(name);
  if (row == nullptr || row->kind == Kind::Colour) {
    keyboardAccess().step = step;
    return;
  }
  for (int i = 0; i < std::abs(steps); ++i) {
    editor.apply(SetValue{row->id, nudgedValue(*row, editor.settings(), steps > 0 ? 1 : -1)},
                 ui.input.drag);
  }
}

bool onKey(Ui& ui, Editor& editor, std::string_view key, bool repeats, bool shift) {
  if (!repeats) ++ui.input.drag;
  ui.input.lastWheel = -HUGE_VAL;
  if (key.size() == 1) return onCharacter(ui, editor, ImToUpper(key[0]));
  if (key == "ArrowLeft") return onArrow(ui, editor, {-1, 0}, shift);
  if (key == "ArrowRight") return onArrow(ui, editor, {1, 0}, shift);
  if (key == "ArrowUp") return onArrow(ui, editor, {0, -1}, shift);
  if (key == "ArrowDown") return onArrow(ui, editor, {0, 1}, shift);
  if ((key == "PageUp" || key == "PageDown") && editor.settings().ui &&
      ui.input.scroll.tab != nullptr) {
    scrollBy(*ui.input.scroll.tab, key == "PageUp" ? -200 : 200);
    return true;
  }
  if (key != "Escape") return false;
  const bool hadFocus = std::exchange(ui.panel.focused, std::nullopt).has_value();
  return closePopup() || hadFocus;
}

}  // namespace foglab
