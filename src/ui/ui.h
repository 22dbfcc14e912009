#pragma once

// The interface's own state, none of which changes the picture, and one pass over it.

#include <optional>
#include <vector>

#include "frame/coverage.h"
#include "frame/describe.h"
#include "instruments/probe.h"
#include "settings/editor.h"
#include "settings/slider.h"
#include "ui/input.h"
#include "ui/layout.h"
#include "ui/requests.h"

namespace foglab {

enum class Tab : std::uint8_t { Fog, World, Engine, Count };

struct PanelState {
  Tab tab = Tab::Fog;
  std::optional<Tab> wantedTab;
  bool showsDetails = false;
  bool showsProject = false;
  std::optional<Key> toReveal;  // to be scrolled into view
  std::optional<Key> focused;   // the slider that the arrow keys move
  std::optional<Lesson> lesson;
  Coverage coverage = Coverage::Fades;
  bool revealsLooks = false;
  std::optional<float> looksTop;  // in the tab, when one was picked in the last pass
  Rect popupOpener;

  // A slider keeps its track for as long as the value is of its own making.
  struct DraggedSlider {
    Key key;
    double value;
    Track usual;
    Track track;
  };
  std::optional<DraggedSlider> dragged;
  glm::vec3 hsv{0.58F, 0.2F, 1};  // as last dragged to, since greys have no hue
  glm::vec2 tint{0.2F, 1};        // the saturation and value that a drag along the hues keeps
};

// What "Your engine" shows.
struct ExportChoice {
  ExportTarget picked{};  // where the project leaves a choice, such as the shading language
  std::string code;
};

// What the side map cuts through. It is kept, because it takes two rays a column.
struct Profile {
  static constexpr int kColumns = 110;
  struct Inputs {
    glm::vec3 from;  // opposite corners of the map
    glm::vec3 to;
    double time;
    float scale;
    Scene scene;
    int newestMesh;
    int count;
    int drawn;

    bool operator==(const Inputs&) const = default;
  };
  struct Column {
    float top;
    float bottom;
    bool isWater;
  };
  std::optional<Inputs> inputs;
  std::array<std::optional<Column>, kColumns> columns;
};

struct Instruments {
  Profile profile;
  std::array<int, static_cast<std::size_t>(Instrument::Count)> openedAt{};  // 0: closed
  int openings = 0;
  bool guides = true;   // the ring's
  bool outside = true;  // the view that stands in for the map there
  Span plotSpan;        // kept through a drag, so that the axis stays put
};

// A visible widget, for foglab.controls().
struct Control {
  std::array<char, 56> name;
  Rect rect;
};

// Room that the panel leaves for an element of the page's HTML.
struct Slot {
  Rect rect;
  Rect visible;  // the rest has scrolled away
};

// What a pass leaves for the page.
struct UiOutput {
  std::vector<Control> controls;
  Slot code;
  Slot paste;
  Slot looks;
  Rect floating;  // a menu or a tooltip, which must show through those
  const char* cursor = "default";
  double wakeIn = -1;  // seconds until the panel changes by itself; below 0 for never
};

struct Tooltip {
  ImGuiID owner = 0;
  double due = 0;
};

struct Ui {
  void (*ask)(Request request, const char* text) = nullptr;
  double now = 0;        // seconds
  float pixelRatio = 1;  // device pixels to a point
  PageLayout layout;
  Input input;
  PanelState panel;
  ExportChoice exporting;
  Instruments instruments;
  Tooltip tooltip;
  UiOutput output;
  ImGuiID arrangement = 0;  // a checksum of where everything was in the last pass
};

// What one pass over the interface works with. It never touches GL.
struct Page {
  Ui& ui;
  Editor& editor;
  const Settings& settings;
  const Frame& frame;
  ExportCache& exports;
  const Mipmaps* texture;      // on the cubes, in a scene that has any
  std::optional<Probe> probe;  // while an instrument needs it

  void edit(const Edit& change) const { editor.apply(change, ui.input.drag); }
  // For a button that sets several settings, and so lists them.
  void setAll(const char* button, const Settings& wanted) const {
    edit(Replace{.settings = wanted, .line = sayChanges(button, settings, wanted)});
  }
  template <typename Value>
  void set(Key key, Value value) const {
    edit(SetValue{key, static_cast<double>(value)});
  }
};

void startUi();

// Takes some of the queued input, edits the settings and builds the draw lists. False if they
// may be out of date already, so that another pass is due.
bool runUi(Page& page);

// Changes when the draw lists do.
unsigned overlayChecksum();

bool hasQueuedInput();

}  // namespace foglab
