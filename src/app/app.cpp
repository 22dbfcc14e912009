#include "app/app.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "app/browser.h"
#include "scenes/scenes.h"
#include "text/format.h"
#include "ui/cards.h"

namespace foglab {
namespace {

bool isPlaying(const App& app) { return !app.editor.isStill() && isAnimated(app.settings()); }

glm::vec2 toDevicePixels(const App& app, ImVec2 point) {
  const ImVec2 share = point / app.ui.layout.size;
  return glm::vec2(share.x, share.y) * glm::vec2(app.canvas.width, app.canvas.height);
}

void advanceTime(App& app, double seconds) {
  // After a hidden tab or a stall, carry on from where the picture was.
  constexpr double kLongestStep = 0.25;
  if (!app.lastTick || !isPlaying(app)) return;
  const double before = app.settings().time;
  const double time = before + std::clamp(seconds - *app.lastTick, 0.0, kLongestStep);
  app.editor.passTime(time > setting(Key::Time).limits.max ? 0 : std::round(time * 1e4) / 1e4);
  // Time that merely passes is no news for the address bar.
  if (app.announced.time == before) app.announced.time = app.settings().time;
}

void reportLimit(App& app) {
  const Culling& culling = app.frame.culling;
  if (std::exchange(app.wasLimited, culling.limited) == culling.limited) return;
  const auto message = format(
      "count: at most the nearest %s cubes are drawn, because more would stall this machine.",
      formatCount(app.world.cubeBudget).get());
  browser::tell(Request::Limit, culling.limited ? message.get() : "");
}

void reportError(App& app, Request request) {
  const std::string error = app.renderer->takeError();
  if (!error.empty()) browser::tell(request, error.c_str());
}

void drawScene(App& app, float scale = 1) {
  app.renderer->drawScene(app.frame, app.textures, app.canvas.height, scale);
  reportError(app, Request::SceneFault);
  reportLimit(app);
}

void drawOverlay(App& app) {
  app.renderer->drawOverlay({.canvas = {app.canvas.width, app.canvas.height},
                             .scene = {app.frame.area.width, app.frame.area.height},
                             .ground = toRgb(kPanelColour),
                             .fontVersion = app.fontVersion,
                             .listsVersion = app.passes,
                             .keepsCanvas = app.keepsCanvas});
  reportError(app, Request::PanelFault);
}

void updateTheme(App& app) {
  if (std::exchange(app.fontRatio, app.ui.pixelRatio) != app.ui.pixelRatio) {
    buildFonts(app.ui.pixelRatio);
    ++app.fontVersion;
    app.styledForTouch.reset();  // the style's padding goes by the font's height
  }
  const bool forTouch = app.ui.layout.stacked;
  if (std::exchange(app.styledForTouch, forTouch) != forTouch) applyStyle(forTouch);
}

// The lesson and the code are HTML, which the page lays over the room that is left for it.
void placeHtml(App& app) {
  const Ui& ui = app.ui;
  const UiOutput& output = ui.output;
  const bool showsAny = app.settings().ui && (app.settings().lesson || ui.panel.tab == Tab::Engine);
  if (showsAny && !std::exchange(app.lentFonts, true)) {
    browser::lendFont(fontFile(Font::Body), 400);
    browser::lendFont(fontFile(Font::Bold), 600);
  }
  const std::array places{ui.layout.scene,      ui.layout.panel,      output.code.rect,
                          output.code.visible,  output.paste.visible, output.looks.rect,
                          output.looks.visible, output.floating};
  const ImGuiID sum = ImHashData(places.data(), sizeof places, app.world.exports.fits);
  if (std::exchange(app.toldPlaces, sum) != sum) browser::tell(Request::Layout, "");
}

// Baking the fonts takes a while, which the GPU can spend on the scene. Returns what it drew.
std::optional<Settings> drawSceneAheadOfFonts(App& app) {
  if (!app.renderer || !app.settings().ui || app.fontRatio != 0) return {};
  updateFrame(app);
  drawScene(app);
  Renderer::startWork();
  app.onCanvas = {};
  return app.settings();
}

bool differOnlyInTime(std::optional<Settings> before, const Settings& now) {
  if (before) before->time = now.time;
  return before == now;
}

// While the animation merely plays, only Time's row changes: its text counts whole seconds, and in
// a third of one its knob moves about a point. Without that row, once a second will do.
bool panelIsCurrent(const App& app) {
  const Settings& settings = app.settings();
  const Ui& ui = app.ui;
  if (!app.lastTick || !app.onCanvas.settings || app.hadInput || hasQueuedInput() ||
      ui.output.wakeIn >= 0 || !differOnlyInTime(app.inPanel, settings)) {
    return false;
  }
  const bool followsScene = sceneInfo(settings.scene).hasGuides() && ui.instruments.guides;
  const auto isTime = [](const Control& one) {
    return std::string_view(one.name.data()) == "time";
  };
  const auto& controls = ui.output.controls;
  const double rate = std::any_of(controls.begin(), controls.end(), isTime) ? 3 : 1;
  return !followsScene &&
         std::floor(app.inPanel->time * rate) == std::floor(settings.time * rate) &&
         std::none_of(cards().begin(), cards().end(), [&](const CardInfo& card) {
           return isShown(ui.instruments, card.id, settings);
         });
}

bool isHandled(const App& app) {
  return app.ui.input.press || app.ui.input.gesture.count > 0 || app.wasNudged;
}

// Stops a scene that is too slow to play sharply, and says so. Returns whether that is news.
// Without the panel there is no Play to offer, so the scene plays on.
bool updateStill(App& app) {
  const Settings& settings = app.settings();
  Editor& editor = app.editor;
  if (std::exchange(app.pacedScene, settings.scene) != settings.scene) editor.playsAnyway = false;
  editor.isTooSlowToPlay = settings.ui && app.pace.isTooSlowToPlay(app.frame);
  const bool still = editor.isStill() && !settings.paused && isAnimated(settings);
  if (std::exchange(app.saidStill, still) == still) return false;
  browser::tell(Request::Still, still ? "This scene is too slow to play sharply on this machine, "
                                        "so it stands still. Play runs it at a lower resolution."
                                      : "");
  return true;
}

// Draws the scene: as a draft if frames are slow, and the visitor moves it or has chosen that.
void renewScene(App& app, Tick tick, bool moves, bool wasDrawnAhead) {
  Renderer& renderer = *app.renderer;
  const Settings& settings = app.settings();
  const bool mayDraft = moves && (isHandled(app) || app.editor.playsAnyway);
  const float scale = mayDraft ? app.pace.scaleFor(app.frame) : 1;
  const int programs = renderer.programsUsed();
  if (!wasDrawnAhead) drawScene(app, scale);
  // A press may end in a click that needs new programs, and this picture shows meanwhile.
  const bool mayBeNeeded =
      (!moves && !isPlaying(app)) || (app.compilesInParallel && app.ui.input.press);
  if (settings.ui && scale == 1 && mayBeNeeded) renderer.keepScene(app.frame, app.canvas.height);
  app.onCanvas = {.settings = settings,
                  .usedNewPrograms = wasDrawnAhead || programs != renderer.programsUsed()};
  if (!app.onCanvas.usedNewPrograms) {
    app.pace.startTiming(
        app.frame,
        {.start = tick.now, .scale = scale, .moves = moves, .plays = moves && isPlaying(app)});
  }
  if (moves && (settings.ui || scale < 1)) app.onCanvas.restsAt = HUGE_VAL;
}

// On a slow machine, readies the first move of a drag while nothing else is to be done.
void prepareDrafts(App& app) {
  if (!std::exchange(app.onCanvas.usedNewPrograms, false) || app.onCanvas.restsAt ||
      !app.settings().ui) {
    return;
  }
  const float scale = app.pace.scaleFor(app.frame);
  if (scale < 1) app.renderer->drawDraft(app.frame, scale);
}

// Draws what has changed, if anything. Returns whether that was the scene.
bool drawChanges(App& app, Tick tick, const std::optional<Settings>& drawnAhead) {
  Renderer& renderer = *app.renderer;
  OnCanvas& onCanvas = app.onCanvas;
  const Settings& settings = app.settings();
  const bool playing = isPlaying(app);
  const bool changed = playing || onCanvas.settings != settings;
  const bool moves = onCanvas.settings && (playing || (changed && isHandled(app)));
  // A pointer that moves over a still picture and changes nothing costs no draw.
  const unsigned overlay = settings.ui && !playing ? overlayChecksum() : 0;
  const bool overlayChanged = std::exchange(app.drawnOverlay, overlay) != overlay;
  // Counted from the end of the last frame, which may itself have taken as long.
  constexpr double kRestAfter = 0.4;
  if (onCanvas.restsAt == HUGE_VAL) onCanvas.restsAt = tick.now + kRestAfter;
  bool renews = changed || (onCanvas.restsAt && tick.now >= *onCanvas.restsAt);
  onCanvas.awaitsCompiler = false;
  if (!renews && !overlayChanged) {
    prepareDrafts(app);
    return false;
  }

  onCanvas.awaitsCompiler = app.compilesInParallel && tick.mayPutOff && settings.ui &&
                            !differOnlyInTime(onCanvas.settings, settings) &&
                            !renderer.canDrawAtOnce(app.frame);
  if (onCanvas.awaitsCompiler) {
    // With nothing drawn, the browser goes on showing the last frame.
    if (!renderer.showKeptScene(app.frame, app.canvas.height)) return false;
    renews = false;
  } else if (renews || !renderer.showKeptScene(app.frame, app.canvas.height)) {
    renewScene(app, tick, moves, drawnAhead == settings);
    renews = true;
  }
  if (settings.ui) drawOverlay(app);
  ++app.framesDrawn;
  return renews;
}

// The seconds until the panel changes by itself or the scene rests, as runFrame() gives them.
double nextChange(const App& app, double now) {
  const double panel = app.settings().ui ? app.ui.output.wakeIn : -1;
  if (app.settings().ui && hasQueuedInput()) return 0;
  if (!app.onCanvas.restsAt || !app.renderer) return panel;
  const double rest = std::max(*app.onCanvas.restsAt - now, 0.0);
  return panel < 0 ? rest : std::min(panel, rest);
}

}  // namespace

void resizeCanvas(App& app, Canvas canvas) {
  app.canvas = canvas;
  app.onCanvas = {};
  // Without a lesson's strip, so that what is framed stays so when the strip goes.
  const ImVec2 picture = ImMax(layOutPage({}, canvas.cssSize).scene.GetSize(), ImVec2(1, 1));
  app.editor.reshape({picture.x / picture.y, canvas.cssSize.x / canvas.cssSize.y});
}

void updateFrame(App& app) {
  app.ui.layout = layOutPage(app.settings(), app.canvas.cssSize);
  app.ui.pixelRatio = app.canvas.pixelRatio * app.ui.layout.zoom;
  const glm::ivec2 size = glm::round(toDevicePixels(app, app.ui.layout.scene.Max));
  app.frame = describeFrame(app.settings(), {0, 0, size.x, size.y}, app.world);
  if (const auto& imported = app.editor.place().imported) app.frame.leftOut = imported->leftOut;
  if (sceneInfo(app.settings().scene).textured) {
    selectTexture(app.textures, app.frame.texture, app.settings().surface);
  }
}

void settle(App& app) {
  constexpr int kMostPasses = 24;
  updateFrame(app);
  if (!app.settings().ui) return;
  for (int pass = 0; pass < kMostPasses; ++pass) {
    updateTheme(app);
    ++app.passes;
    app.inPanel = app.settings();
    Page page{app.ui,    app.editor,        app.settings(),
              app.frame, app.world.exports, app.textures.selected};
    if (const auto point = probePoint(app.ui, app.settings())) page.probe = probeAt(app, *point);
    const bool settled = runUi(page);
    if (app.settings() != app.frame.settings) {
      updateFrame(app);
    } else if (settled) {
      return;
    }
  }
}

double runFrame(App& app, Tick tick) {
  const double seconds = tick.seconds;
  app.pace.endTiming(tick.now);
  const bool isFirstFrame = app.framesDrawn == 0;
  advanceTime(app, seconds);
  app.ui.now = seconds;
  const std::optional<Settings> drawnAhead = drawSceneAheadOfFonts(app);
  if (panelIsCurrent(app)) {
    updateFrame(app);
  } else {
    settle(app);
  }
  if (updateStill(app)) settle(app);
  if (std::exchange(app.announced, app.settings()) != app.settings()) {
    browser::tell(Request::Changed, "");
  }

  placeHtml(app);
  if (std::exchange(app.cursor, app.ui.output.cursor) != app.ui.output.cursor) {
    browser::tell(Request::Cursor, app.ui.output.cursor);
  }

  const bool playing = isPlaying(app) && app.renderer;
  app.lastTick = playing ? std::optional(seconds) : std::nullopt;
  const bool drewScene = app.renderer && drawChanges(app, tick, drawnAhead);
  app.hadInput = app.wasNudged = false;
  // The first frame reaches the screen before anything else is compiled.
  if (app.renderer && !isFirstFrame && !app.onCanvas.awaitsCompiler) {
    app.renderer->precompile(app.frame);
  }
  // The frame after the scene's is what times it.
  return drewScene || app.onCanvas.awaitsCompiler ? 0 : nextChange(app, tick.now);
}

void drawSceneAlone(App& app) {
  updateFrame(app);
  if (app.renderer) drawScene(app);
  app.onCanvas = {};
}

Probe probeAt(const App& app, ImVec2 point) {
  const glm::ivec2 last{app.frame.area.width - 1, app.frame.area.height - 1};
  // The nudge keeps a whole number from rounding down to the pixel before.
  const glm::ivec2 pixel =
      glm::clamp(toDevicePixels(app, point) + 0.01F, glm::vec2(0), glm::vec2(last));
  return probePixel(app.frame, pixel, [&](glm::vec2 uv, float footprint) {
    return sample(*app.textures.selected, uv, footprint);
  });
}

Messages openLink(App& app, std::string_view text, Unnamed unnamed) {
  Messages messages = app.editor.openLink(text, unnamed);
  app.lastTick.reset();  // so that the next frame shows the link's own time
  app.onCanvas = {};
  return messages;
}

}  // namespace foglab
