#include "ui/input.h"

#include <cmath>
#include <utility>

#include "scenes/scenes.h"
#include "settings/edits.h"
#include "settings/slider.h"
#include "ui/scene_marks.h"

namespace foglab {
namespace {

constexpr float kTapSlop = 7;

bool isPopupOpen() { return !ImGui::GetCurrentContext()->OpenPopupStack.empty(); }

void setRounded(const Ui& ui, Editor& editor, Key key, double value) {
  editor.apply(SetValue{key, std::round(value * 1000) / 1000}, ui.drag);
}

// Either way, what is under the pointer follows it.
void turn(const Ui& ui, Editor& editor, ImVec2 pixels) {
  const Settings& settings = editor.settings();
  const float onTheSpot = settings.fov / ImMax(ui.layout.scene.GetHeight(), 1.0F);
  const float orbit = sceneInfo(settings.scene).outdoors ? -0.12F : -0.3F;
  const ImVec2 degrees = pixels * (applies(setting(Key::Zoom), settings) ? orbit : onTheSpot);
  setRounded(ui, editor, Key::Yaw, std::remainder(settings.yaw + degrees.x, 360.0));
  setRounded(ui, editor, Key::Pitch, settings.pitch + degrees.y);
}

// A camera that circles nothing zooms with its lens.
void zoom(const Ui& ui, Editor& editor, float factor) {
  const Settings& settings = editor.settings();
  if (applies(setting(Key::Zoom), settings)) {
    setRounded(ui, editor, Key::Zoom, settings.zoom * factor);
  } else {
    setRounded(ui, editor, Key::Fov, settings.fov / factor);
  }
}

ImVec2 shareOfScene(const Ui& ui, ImVec2 position) {
  return position / ImMax(ui.layout.scene.GetSize(), ImVec2(1, 1));
}

void moveGesture(Ui& ui, Editor& editor, int finger, ImVec2 position) {
  Gesture& gesture = ui.gesture;
  const auto spread = [&] {
    return std::sqrt(ImLengthSqr(gesture.positions[0] - gesture.positions[1]));
  };
  const float spreadBefore = spread();
  const ImVec2 step = position - std::exchange(gesture.positions[finger], position);
  gesture.travel += std::sqrt(ImLengthSqr(step));
  if (gesture.count == 2) {
    zoom(ui, editor, ImMax(spread(), 10.0F) / ImMax(spreadBefore, 10.0F));
  } else if (gesture.movesSplit) {
    setRounded(ui, editor, Key::Split, shareOfScene(ui, position).x);
  } else if (!ui.touch || gesture.travel > kTapSlop) {
    turn(ui, editor, step);
  }
}

// Returns whether the event belongs to a gesture on the scene.
bool trackGesture(Ui& ui, Editor& editor, const PointerEvent& event) {
  Gesture& gesture = ui.gesture;
  int finger = 0;
  while (finger < gesture.count && gesture.ids[finger] != event.id) ++finger;
  if (finger == gesture.count) {
    const bool starts = event.action == PointerAction::Down && !isPopupOpen() &&
                        ui.layout.scene.Contains(event.position);
    if (!starts || finger == 2) return starts;
    gesture.travel = finger == 0 ? 0 : kTapSlop + 1;
    gesture.movesSplit = finger == 0 && splitGrip(ui, editor.settings()).Contains(event.position);
    gesture.ids[finger] = event.id;
    gesture.positions[gesture.count++] = event.position;
    ui.focused = nullptr;
  } else if (event.action == PointerAction::Move) {
    moveGesture(ui, editor, finger, event.position);
  } else if (event.action == PointerAction::Up || event.action == PointerAction::Cancel) {
    if (event.action == PointerAction::Up && gesture.travel <= kTapSlop) {
      ui.pinnedPoint = shareOfScene(ui, event.position);
    }
    gesture.ids[finger] = gesture.ids[--gesture.count];
    gesture.positions[finger] = gesture.positions[gesture.count];
  }
  return true;
}

void forwardToPanel(Ui& ui, const PointerEvent& event) {
  // A second finger would make the one pointer that ImGui knows jump about.
  if (ui.panelPointer && *ui.panelPointer != event.id) return;
  ImGuiIO& io = ImGui::GetIO();
  io.AddMouseSourceEvent(event.touch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  const ImVec2 nowhere{-FLT_MAX, -FLT_MAX};
  const bool gone = event.action == PointerAction::Cancel ||
                    (event.action == PointerAction::Leave && !ui.panelPointer);
  if (event.action == PointerAction::Cancel) ImGui::ClearActiveID();
  // The position goes first, or a tap would land where the last one did.
  io.AddMousePosEvent(gone ? nowhere.x : event.position.x, gone ? nowhere.y : event.position.y);

  const ImVec2 moved = event.position - ui.pressedAt;
  if (event.action == PointerAction::Down) {
    ui.panelPointer = event.id;
    ui.pressedAt = event.position;
    ui.intent = event.touch ? Intent::Undecided : Intent::Drag;
    io.AddMouseButtonEvent(0, true);
  } else if (event.action == PointerAction::Up || event.action == PointerAction::Cancel) {
    ui.panelPointer.reset();
    io.AddMouseButtonEvent(0, false);
  } else if (ui.intent == Intent::Undecided && ImLengthSqr(moved) > kTapSlop * kTapSlop) {
    ui.intent = std::abs(moved.x) > std::abs(moved.y) ? Intent::Drag : Intent::Scroll;
  }
}

bool onArrow(Ui& ui, Editor& editor, ImVec2 way) {
  const Settings& settings = editor.settings();
  if (ui.focused != nullptr && applies(*ui.focused, settings)) {
    editor.apply(
        SetValue{ui.focused->id, nudgedValue(*ui.focused, settings, way.x > way.y ? 1 : -1)},
        ui.drag);
  } else {
    turn(ui, editor, way * (applies(setting(Key::Zoom), settings) ? 14.0F : -30.0F));
  }
  return true;
}

bool onCharacter(Ui& ui, Editor& editor, char key) {
  const Settings& settings = editor.settings();
  if (key >= '1' && key < '1' + static_cast<int>(scenes().size())) {
    editor.apply(SetValue{Key::Scene, static_cast<double>(key - '1')});
    return true;
  }
  switch (ImToUpper(key)) {
    case ' ':
      editor.apply(SetValue{Key::Paused, settings.paused ? 0.0 : 1.0});
      return true;
    case 'D': {
      const Metric other = settings.fog.metric == Metric::Depth ? Metric::Distance : Metric::Depth;
      editor.apply(SetValue{Key::Metric, static_cast<double>(other)});
      return true;
    }
    case 'N':
    case 'B':
      editor.apply(StepLesson{ImToUpper(key) == 'N' ? 1 : -1});
      return true;
    case 'R':
      editor.apply(Reset{});
      return true;
    case '+':
    case '=':
    case '-':
      zoom(ui, editor, key == '-' ? 1 / 1.1F : 1.1F);
      return true;
    default:
      return false;
  }
}

}  // namespace

void onPointer(Ui& ui, Editor& editor, const PointerEvent& event) {
  ui.touch = event.touch;
  if (event.action == PointerAction::Down && ui.gesture.count == 0 && !ui.panelPointer) ++ui.drag;
  const bool hovers = !event.touch && event.action != PointerAction::Leave && !ui.panelPointer &&
                      !isPopupOpen() && ui.layout.scene.Contains(event.position);
  ui.hoverPoint = hovers ? std::optional(shareOfScene(ui, event.position)) : std::nullopt;
  if (!trackGesture(ui, editor, event) && editor.settings().ui) forwardToPanel(ui, event);
}

bool onWheel(Ui& ui, Editor& editor, ImVec2 position, float pixels) {
  if (ui.layout.scene.Contains(position) && !isPopupOpen()) {
    zoom(ui, editor, std::exp(ImClamp(pixels, -300.0F, 300.0F) * -0.0012F));
  } else if (ui.layout.strip.Contains(position)) {
    return false;
  } else {
    ui.wheel += pixels;
  }
  return true;
}

bool onKey(Ui& ui, Editor& editor, std::string_view key) {
  ++ui.drag;
  if (key.size() == 1) return onCharacter(ui, editor, key[0]);
  if (key == "ArrowLeft") return onArrow(ui, editor, {-1, 0});
  if (key == "ArrowRight") return onArrow(ui, editor, {1, 0});
  if (key == "ArrowUp") return onArrow(ui, editor, {0, -1});
  if (key == "ArrowDown") return onArrow(ui, editor, {0, 1});
  if (key == "PageUp" || key == "PageDown") {
    ui.wheel += key == "PageUp" ? -200 : 200;
    return editor.settings().ui;
  }
  if (key != "Escape" || (!isPopupOpen() && ui.focused == nullptr)) return false;
  if (isPopupOpen()) ImGui::ClosePopupToLevel(0, true);
  ui.focused = nullptr;
  return true;
}

}  // namespace foglab
