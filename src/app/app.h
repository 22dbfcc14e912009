#pragma once

#include <optional>

#include "app/pace.h"
#include "render/renderer.h"
#include "scenes/own.h"
#include "settings/editor.h"
#include "ui/theme.h"
#include "ui/ui.h"
#include "world/textures.h"

namespace foglab {

struct Canvas {
  int width = 1;  // device pixels
  int height = 1;
  ImVec2 cssSize{1, 1};
  float pixelRatio = 1;  // device pixels to a CSS pixel
};

// What the canvas shows of the scene.
struct OnCanvas {
  std::optional<Settings> settings;  // none: draw in full, even if nothing has changed
  std::optional<double> restsAt;     // it was drawn in motion: when to draw it in full
  bool usedNewPrograms = false;
  bool awaitsCompiler = false;  // it is older than the settings for that reason
};

struct App {
  Editor editor;
  Canvas canvas;
  World world;
  CubeTextures textures;
  Level nextLevel;  // on its way
  Ui ui;
  Frame frame;
  std::optional<Renderer> renderer;  // none while the context is lost

  std::optional<double> lastTick;  // while the animation runs
  Settings announced;              // as the page last heard of them
  OnCanvas onCanvas;
  Pace pace;
  Scene pacedScene = Scene::Row;
  bool compilesInParallel = false;
  bool keepsCanvas = false;         // its pixels last from one frame to the next
  bool saidStill = false;           // that the scene is too slow to play
  bool hadInput = false;            // since the last frame
  bool wasNudged = false;           // by the wheel or a key that may go on
  std::optional<Settings> inPanel;  // as of the last pass over the interface
  unsigned passes = 0;
  unsigned drawnOverlay = 0;
  std::string_view cursor;
  ImGuiID toldPlaces = 0;  // a checksum of where the page last put its HTML
  float fontRatio = 0;
  std::optional<bool> styledForTouch;
  bool lentFonts = false;
  int fontVersion = 0;
  bool wasLimited = false;
  unsigned framesDrawn = 0;

  [[nodiscard]] const Settings& settings() const { return editor.settings(); }
};

void resizeCanvas(App& app, Canvas canvas);

// Brings app.frame in line with the settings and the canvas.
void updateFrame(App& app);

// Takes all queued input and leaves the settings, the frame and the panel in agreement.
void settle(App& app);

struct Tick {
  double seconds;  // the animation frame's, which are evenly spaced
  double now;      // the clock's
  bool mayPutOff;  // the scene, while its programs compile
};

// Returns the seconds until the next frame is due: 0 for at once, below 0 for not until input.
double runFrame(App& app, Tick tick);

// Draws without the panel, for the page to copy.
void drawSceneAlone(App& app);

// `point` is in the points of ui/layout.h.
Probe probeAt(const App& app, ImVec2 point);

Messages openLink(App& app, std::string_view text, Unnamed unnamed);

}  // namespace foglab
