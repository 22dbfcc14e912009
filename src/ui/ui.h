#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <bitset>
#include <optional>
#include <vector>

#include "frame/describe.h"
#include "instruments/probe.h"
#include "settings/editor.h"
#include "settings/slider.h"
#include "ui/requests.h"

namespace foglab {

// All lengths in ui/ are CSS pixels.
using Rect = ImRect;

inline Rect rectAt(float x, float y, float width, float height) {
  return {x, y, x + width, y + height};
}

// How the page is divided.
struct PageLayout {
  Rect scene;
  Rect panel;
  Rect strip;  // under the scene, for a lesson; empty where the panel holds the lesson instead
  bool sheet = false;
};

PageLayout layOutPage(const Settings& settings, ImVec2 size);

// A visible widget, for foglab.controls().
struct Control {
  std::array<char, 40> name;
  Rect rect;
};

enum class Fold : std::uint8_t {
  Plot,
  Map,
  Probe,
  Compare,
  Light,
  Details,
  Camera,
  Texture,
  Engine,
  Export,
  Share,
  Count,
};

struct Scroll {
  float offset = 0;
  float contentHeight = 0;

  bool operator==(const Scroll&) const = default;
};

// What a finger that landed on the panel turned out to be doing. A mouse always drags.
enum class Intent : std::uint8_t { Drag, Undecided, Scroll };

// The pointers that are down on the scene.
struct Gesture {
  std::array<int, 2> ids{};
  std::array<ImVec2, 2> positions;
  int count = 0;
  float travel = 0;
  bool movesSplit = false;
};

// The interface's own state. Nothing in it changes the picture.
struct Ui {
  // Asks the page to do what only it can: see web/page/requests.js.
  void (*ask)(Request request, const char* text) = nullptr;

  PageLayout layout;
  float pixelRatio = 1;
  DragId drag = 1;
  double lastWheel = 0;
  std::vector<Control> controls;

  std::bitset<static_cast<std::size_t>(Fold::Count)> open;
  std::optional<Fold> justOpened;
  Scroll panelScroll;
  Scroll menuScroll;
  std::optional<Lesson> shownLesson;
  ExportTarget target = ExportTarget::Three;
  const Setting* focused = nullptr;  // the slider that the arrow keys move
  glm::vec3 hsv{0};                  // kept through a drag, since greys have no hue
  Span plotSpan;                     // kept through a drag, so that the axis stays put

  Gesture gesture;
  std::optional<int> panelPointer;
  bool touch = false;
  Intent intent = Intent::Drag;
  ImVec2 pressedAt;
  float wheel = 0;
  std::optional<ImVec2> hoverPoint;  // as shares of the scene
  ImVec2 pinnedPoint{0.5F, 0.5F};

  ImGuiID tipOwner = 0;
  double tipDue = 0;  // in seconds, as `now`
  double now = 0;
  double wakeIn = -1;  // seconds until the panel changes by itself; below 0 for never
  const char* cursor = "default";

  [[nodiscard]] bool isOpen(Fold fold) const { return open[static_cast<std::size_t>(fold)]; }
  [[nodiscard]] float controlHeight() const { return layout.sheet ? 32 : 27; }
};

// What one pass over the interface works with. It edits `settings` and never touches GL.
struct Page {
  Ui& ui;
  Editor& editor;
  const Settings& settings;
  const Frame& frame;
  ExportCache& exports;
  std::optional<Probe> probe;  // while an instrument is open

  void edit(const Edit& change) const { editor.apply(change, ui.drag); }
};

// Widgets stack downwards in one of these.
struct Column {
  float x = 0;
  float y = 0;
  float width = 0;

  Rect take(float height, float gapAfter) {
    const Rect rect = rectAt(x, y, width, height);
    y += height + gapAfter;
    return rect;
  }
};

void startUi();

// Where the instruments look, on the canvas; none while they are all folded away.
std::optional<ImVec2> probePoint(const Ui& ui);

// Takes some of the queued input, edits the settings and builds the draw lists. False if they
// may be out of date already, so that another pass is due.
bool runUi(Page& page, ImVec2 size);

// Changes when the draw lists do.
unsigned overlayChecksum();

bool hasQueuedInput();

}  // namespace foglab
