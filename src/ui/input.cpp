#include "ui/input.h"

#include <cmath>
#include <utility>

#include "settings/edits.h"
#include "scenes/scenes.h"
#include "settings/slider.h"
#include "ui/scene_marks.h"

namespace foglab {
namespace {

constexpr float kTapSlop = 7;

bool isPopupOpen() { return !ImGui::GetCurrentContext()->OpenPopupStack.empty(); }

void setWithinLimits(Settings& settings, std::string_view key, double value) {
  const Setting& row = setting(key);
  row.field.set(settings, ImClamp(std::round(value * 1000) / 1000, row.limits.min, row.limits.max));
}

// Either way, what is under the pointer follows it.
void turn(const Ui& ui, Settings& settings, ImVec2 pixels) {
  const float onTheSpot = settings.fov / ImMax(ui.layout.scene.GetHeight(), 1.0F);
  const float orbit = sceneInfo(settings.scene).outdoors ? -0.12F : -0.3F;
  const ImVec2 degrees = pixels * (applies(setting("zoom"), settings) ? orbit : onTheSpot);
  setWithinLimits(settings, "yaw", std::remainder(settings.yaw + degrees.x, 360.0));
  setWithinLimits(settings, "pitch", settings.pitch + degrees.y);
}

// A camera that circles nothing zooms with its lens.
void zoom(Settings& settings, float factor) {
  if (applies(setting("zoom"), settings)) {
    setWithinLimits(settings, "zoom", settings.zoom * factor);
  } else {
    setWithinLimits(settings, "fov", settings.fov / factor);
  }
}

ImVec2 shareOfScene(const Ui& ui, ImVec2 position) {
  return position / ImMax(ui.layout.scene.GetSize(), ImVec2(1, 1));
}

void moveGesture(Ui& ui, Settings& settings, int finger, ImVec2 position) {
  Gesture& gesture = ui.gesture;
  const auto spread = [&] {
    return std::sqrt(ImLengthSqr(gesture.positions[0] - gesture.positions[1]));
  };
  const float spreadBefore = spread();
  const ImVec2 step = position - std::exchange(gesture.positions[finger], position);
  gesture.travel += std::sqrt(ImLengthSqr(step));
  if (gesture.count == 2) {
    zoom(settings, ImMax(spread(), 10.0F) / ImMax(spreadBefore, 10.0F));
  } else if (gesture.movesSplit) {
    setWithinLimits(settings, "split", shareOfScene(ui, position).x);
  } else if (!ui.touch || gesture.travel > kTapSlop) {
    turn(ui, settings, step);
  }
}

// Returns whether the event belongs to a gesture on the scene.
bool trackGesture(Ui& ui, Settings& settings, const PointerEvent& event) {
  Gesture& gesture = ui.gesture;
  int finger = 0;
  while (finger < gesture.count && gesture.ids[finger] != event.id) ++finger;
  if (finger == gesture.count) {
    const bool starts = event.action == PointerAction::Down && !isPopupOpen() &&
                        ui.layout.scene.Contains(event.position);
    if (!starts || finger == 2) return starts;
    gesture.travel = finger == 0 ? 0 : kTapSlop + 1;
    gesture.movesSplit = finger == 0 && splitGrip(ui, settings).Contains(event.position);
    gesture.ids[finger] = event.id;
    gesture.positions[gesture.count++] = event.position;
    ui.focused = nullptr;
  } else if (event.action == PointerAction::Move) {
    moveGesture(ui, settings, finger, event.position);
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

bool onArrow(Ui& ui, Settings& settings, ImVec2 way) {
  if (ui.focused != nullptr && applies(*ui.focused, settings)) {
    edit(settings, *ui.focused, nudgedValue(*ui.focused, settings, way.x > way.y ? 1 : -1),
         ui.aspect());
  } else {
    turn(ui, settings, way * (applies(setting("zoom"), settings) ? 14.0F : -30.0F));
  }
  return true;
}

bool onCharacter(Ui& ui, Settings& settings, char key) {
  const float aspect = ui.aspect();
  if (key >= '1' && key < '1' + static_cast<int>(scenes().size())) {
    edit(settings, setting("scene"), key - '1', aspect);
    return true;
  }
  switch (ImToUpper(key)) {
    case ' ':
      settings.paused = !settings.paused;
      return true;
    case 'D': {
      const Metric other = settings.fog.metric == Metric::Depth ? Metric::Distance : Metric::Depth;
      edit(settings, setting("metric"), static_cast<double>(other), aspect);
      return true;
    }
    case 'N':
    case 'B':
      stepLesson(settings, ImToUpper(key) == 'N' ? 1 : -1, aspect);
      return true;
    case 'R':
      reset(settings, aspect);
      return true;
    case '+':
    case '=':
    case '-':
      zoom(settings, key == '-' ? 1 / 1.1F : 1.1F);
      return true;
    default:
      return false;
  }
}

}  // namespace

void onPointer(Ui& ui, Settings& settings, const PointerEvent& event) {
  ui.touch = event.touch;
  const bool hovers = !event.touch && event.action != PointerAction::Leave && !ui.panelPointer &&
                      !isPopupOpen() && ui.layout.scene.Contains(event.position);
  ui.hoverPoint = hovers ? std::optional(shareOfScene(ui, event.position)) : std::nullopt;
  if (!trackGesture(ui, settings, event) && settings.ui) forwardToPanel(ui, event);
}

bool onWheel(Ui& ui, Settings& settings, ImVec2 position, float pixels) {
  if (ui.layout.scene.Contains(position) && !isPopupOpen()) {
    zoom(settings, std::exp(ImClamp(pixels, -300.0F, 300.0F) * -0.0012F));
  } else if (ui.layout.strip.Contains(position)) {
    return false;
  } else {
    ui.wheel += pixels;
  }
  return true;
}

bool onKey(Ui& ui, Settings& settings, std::string_view key) {
  if (key.size() == 1) return onCharacter(ui, settings, key[0]);
  if (key == "ArrowLeft") return onArrow(ui, settings, {-1, 0});
  if (key == "ArrowRight") return onArrow(ui, settings, {1, 0});
  if (key == "ArrowUp") return onArrow(ui, settings, {0, -1});
  if (key == "ArrowDown") return onArrow(ui, settings, {0, 1});
  if (key == "PageUp" || key == "PageDown") {
    ui.wheel += key == "PageUp" ? -200 : 200;
    return settings.ui;
  }
  if (key != "Escape" || (!isPopupOpen() && ui.focused == nullptr)) return false;
  if (isPopupOpen()) ImGui::ClosePopupToLevel(0, true);
  ui.focused = nullptr;
  return true;
}

}  // namespace foglab
