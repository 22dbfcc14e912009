#include "ui/input.h"

#include <cmath>
#include <utility>

#include "ui/navigation.h"
#include "ui/scene_marks.h"

namespace foglab {
namespace {

constexpr float kTapSlop = 7;
constexpr ImVec2 kNowhere{-FLT_MAX, -FLT_MAX};

ImVec2 shareOfScene(const Ui& ui, ImVec2 position) {
  return position / ImMax(ui.layout.scene.GetSize(), ImVec2(1, 1));
}

bool isOnBareScene(const Ui& ui, const Settings& settings, ImVec2 position) {
  return ui.layout.scene.Contains(position) && (!settings.ui || windowAt(position) == nullptr);
}

bool isPopup(const ImGuiWindow* window) {
  return window != nullptr && (window->Flags & ImGuiWindowFlags_Popup) != 0;
}

void moveGesture(Ui& ui, Editor& editor, int finger, ImVec2 position) {
  Gesture& gesture = ui.input.gesture;
  const auto spread = [&] {
    return std::sqrt(ImLengthSqr(gesture.positions[0] - gesture.positions[1]));
  };
  const float spreadBefore = spread();
  const ImVec2 step = position - std::exchange(gesture.positions[finger], position);
  gesture.travel += std::sqrt(ImLengthSqr(step));
  if (gesture.count == 2) {
    zoomCamera(ui, editor, ImMax(spread(), 10.0F) / ImMax(spreadBefore, 10.0F));
    panCamera(ui, editor, step / 2);
  } else if (gesture.pans) {
    panCamera(ui, editor, step);
  } else if (gesture.movesSplit) {
    setRounded(ui, editor, Key::Split, shareOfScene(ui, position).x);
  } else if (!ui.input.touch || gesture.travel > kTapSlop) {
    turnCamera(ui, editor, step);
  }
}

void tap(Ui& ui, const PointerEvent& event) {
  constexpr double kLongestPause = 0.5;  // seconds
  Input& input = ui.input;
  const ImVec2 last = std::exchange(input.pinnedPoint, shareOfScene(ui, event.position));
  const float slop = event.touch ? 30 : kTapSlop;
  input.tappedTwice = event.seconds - input.lastTap < kLongestPause &&
                      ImLengthSqr(last * ui.layout.scene.GetSize() - event.position) < slop * slop;
  input.lastTap = input.tappedTwice ? -HUGE_VAL : event.seconds;
}

// Returns whether the event belongs to a gesture on the scene.
bool trackGesture(Ui& ui, Editor& editor, const PointerEvent& event) {
  Gesture& gesture = ui.input.gesture;
  int finger = 0;
  while (finger < gesture.count && gesture.ids[finger] != event.id) ++finger;
  if (finger == gesture.count) {
    const bool starts =
        event.action == PointerAction::Down && isOnBareScene(ui, editor.settings(), event.position);
    if (!starts || finger == 2) return starts;
    gesture.pans = event.button != PointerButton::Main && canRoam(editor.settings());
    gesture.travel = finger == 0 && !gesture.pans ? 0 : kTapSlop + 1;
    gesture.movesSplit = finger == 0 && splitGrip(ui, editor.settings()).Contains(event.position);
    gesture.ids[finger] = event.id;
    gesture.positions[gesture.count++] = event.position;
    ui.panel.focused.reset();
  } else if (event.action == PointerAction::Move) {
    moveGesture(ui, editor, finger, event.position);
  } else if (event.action == PointerAction::Up || event.action == PointerAction::Cancel) {
    if (event.action == PointerAction::Up && gesture.travel <= kTapSlop) tap(ui, event);
    gesture.ids[finger] = gesture.ids[--gesture.count];
    gesture.positions[finger] = gesture.positions[gesture.count];
  }
  return true;
}

void moveMouse(ImVec2 position) { ImGui::GetIO().AddMousePosEvent(position.x, position.y); }

// The position goes first, or a tap would land where the last one did.
void pressMouse(ImVec2 position) {
  moveMouse(position);
  ImGui::GetIO().AddMouseButtonEvent(0, true);
}

// ImGui hears of a finger only once it moves or lifts, so a scroll or a pinch nudges no slider.
void startPress(Input& input, const PointerEvent& event, bool closedItsPopup) {
  ImGuiWindow* window = windowAt(event.position);
  const bool wasGliding = input.scroll.gliding && input.scroll.window == window;
  input.scroll = {.tab = input.scroll.tab, .window = window, .seconds = event.seconds};
  Intent intent = event.touch ? Intent::Undecided : Intent::Drag;
  if (event.touch && wasGliding) intent = Intent::Scroll;
  if (closedItsPopup) intent = Intent::Nothing;
  input.press = {event.id, event.position, event.seconds, intent};
  if (intent == Intent::Drag) pressMouse(event.position);
}

void movePress(Input& input, const PointerEvent& event) {
  Press& press = *input.press;
  const ImVec2 moved = event.position - press.position;
  if (press.intent == Intent::Undecided && ImLengthSqr(moved) > kTapSlop * kTapSlop) {
    const bool canScroll = input.scroll.window != nullptr && input.scroll.window->ScrollMax.y > 0;
    press.intent =
        canScroll && std::abs(moved.y) >= std::abs(moved.x) ? Intent::Scroll : Intent::Drag;
    if (press.intent == Intent::Drag) pressMouse(press.position);
  }
  if (press.intent == Intent::Drag) moveMouse(event.position);
  if (press.intent != Intent::Scroll) return;
  followFinger(input.scroll, -moved.y, event.seconds);
  press.position = event.position;
}

void endPress(Input& input, const PointerEvent& event, bool cancelled) {
  const Press press = *std::exchange(input.press, std::nullopt);
  if (cancelled) ImGui::ClearActiveID();
  if (!cancelled && press.intent == Intent::Undecided) pressMouse(press.position);
  if (!cancelled && press.intent == Intent::Scroll) letGo(input.scroll, event.seconds);
  if (cancelled) moveMouse(kNowhere);
  ImGui::GetIO().AddMouseButtonEvent(0, false);
  // A finger that has lifted hovers over nothing.
  if (event.touch) moveMouse(kNowhere);
}

// Two fingers pinch, which the panel ignores. They never land at once, so the first may have moved
// a slider already. A drag that is well under way goes on.
bool startsPinch(const Input& input, const PointerEvent& event) {
  constexpr double kLongestLead = 0.3;  // seconds
  constexpr float kFarthestLead = 20;   // points
  if (event.action != PointerAction::Down || !input.press || input.press->id == event.id) {
    return false;
  }
  const Press& press = *input.press;
  return press.intent != Intent::Drag || event.seconds - press.seconds < kLongestLead ||
         ImLengthSqr(ImGui::GetIO().MousePos - press.position) < kFarthestLead * kFarthestLead;
}

void forwardToPanel(Input& input, const PointerEvent& event, bool closedItsPopup) {
  // A second finger would make the one pointer that ImGui knows jump about.
  if (input.press && input.press->id != event.id) return;
  // Only for this source does ImGui give a move a pass before the press, as its tabs need.
  ImGui::GetIO().AddMouseSourceEvent(ImGuiMouseSource_TouchScreen);
  if (event.action == PointerAction::Down) {
    startPress(input, event, closedItsPopup);
  } else if (!input.press) {
    moveMouse(event.action == PointerAction::Move ? event.position : kNowhere);
  } else if (event.action == PointerAction::Move) {
    movePress(input, event);
  } else if (event.action != PointerAction::Leave) {
    endPress(input, event, event.action == PointerAction::Cancel);
  }
}

}  // namespace

bool closePopup() {
  if (ImGui::GetCurrentContext()->OpenPopupStack.empty()) return false;
  ImGui::ClosePopupToLevel(0, true);
  return true;
}

void onPointer(Ui& ui, Editor& editor, const PointerEvent& event) {
  Input& input = ui.input;
  if (event.action == PointerAction::Down && event.button == PointerButton::Other &&
      !(canRoam(editor.settings()) && isOnBareScene(ui, editor.settings(), event.position))) {
    return;
  }
  input.touch = event.touch;
  bool closedItsPopup = false;
  if (event.action == PointerAction::Down && input.gesture.count == 0 && !input.press) {
    ++input.drag;
    input.lastWheel = -HUGE_VAL;
    // Left to ImGui, a click outside a popup would close it and do nothing else.
    closedItsPopup = !isPopup(windowAt(event.position)) && closePopup() &&
                     ui.panel.popupOpener.Contains(event.position);
  }
  const bool hovers = !event.touch && event.action != PointerAction::Leave && !input.press &&
                      isOnBareScene(ui, editor.settings(), event.position);
  input.hoverPoint = hovers ? std::optional(shareOfScene(ui, event.position)) : std::nullopt;
  if (startsPinch(input, event)) {
    endPress(input, event, true);
    editor.takeBack(input.drag);
  } else if (!trackGesture(ui, editor, event) && (editor.settings().ui || input.press)) {
    forwardToPanel(input, event, closedItsPopup);
  }
}

void onWheel(Ui& ui, Editor& editor, ImVec2 position, float points, double seconds) {
  Input& input = ui.input;
  // A run of the wheel is one undo step.
  if (seconds - std::exchange(input.lastWheel, seconds) > 0.5) ++input.drag;
  input.scroll.gliding = false;
  ImGuiWindow* window = editor.settings().ui ? windowAt(position) : nullptr;
  if (isPopup(window)) {
    scrollBy(*window, points);
  } else if (ui.layout.scene.Contains(position)) {
    zoomCamera(ui, editor, std::exp(ImClamp(points, -300.0F, 300.0F) * -0.0012F));
  } else if (input.scroll.tab != nullptr) {
    closePopup();
    scrollBy(*input.scroll.tab, points);
  }
}

}  // namespace foglab
