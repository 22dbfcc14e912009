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

bool isPlaying(const Settings& settings) { return !settings.paused && isAnimated(settings); }

glm::vec2 toDevicePixels(const App& app, ImVec2 point) {
  const ImVec2 share = point / app.ui.layout.size;
  return glm::vec2(share.x, share.y) * glm::vec2(app.canvas.width, app.canvas.height);
}

void advanceTime(App& app, double seconds) {
  // After a hidden tab or a stall, carry on from where the picture was.
  constexpr double kLongestStep = 0.25;
  if (!app.lastTick || !isPlaying(app.settings())) return;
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

void drawScene(App& app) {
  app.renderer->drawScene(app.frame, app.textures, app.canvas.height);
  reportError(app, Request::SceneFault);
  reportLimit(app);
}

void drawOverlay(App& app) {
  app.renderer->drawOverlay({.canvas = {app.canvas.width, app.canvas.height},
                             .scene = {app.frame.area.width, app.frame.area.height},
                             .ground = toRgb(kPanelColour),
                             .fontEdition = app.fontEdition});
  reportError(app, Request::PanelFault);
}

void bakeFonts(App& app) {
  if (std::exchange(app.fontRatio, app.ui.pixelRatio) == app.ui.pixelRatio) return;
  buildFonts(app.ui.pixelRatio);
  ++app.fontEdition;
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
  const std::array places{ui.layout.scene,      ui.layout.panel,
                          output.code.rect,     output.code.visible,
                          output.paste.visible, showsAny ? output.floating : Rect()};
  const ImGuiID sum = ImHashData(places.data(), sizeof places, app.world.exports.fits);
  if (std::exchange(app.toldPlaces, sum) != sum) browser::tell(Request::Layout, "");
}

// Baking the fonts takes a while, which the GPU can spend on the scene. Returns what it drew.
std::optional<Settings> drawSceneAheadOfFonts(App& app) {
  if (!app.renderer || !app.settings().ui || app.fontRatio != 0) return {};
  updateFrame(app);
  drawScene(app);
  Renderer::startWork();
  app.drawn.reset();
  return app.settings();
}

}  // namespace

void resizeCanvas(App& app, Canvas canvas) {
  app.canvas = canvas;
  app.drawn.reset();
  // Without a lesson's strip, so that what is framed stays so when the strip goes.
  const ImVec2 picture = ImMax(layOutPage({}, canvas.cssSize).scene.GetSize(), ImVec2(1, 1));
  app.editor.reshape({picture.x / picture.y, canvas.cssSize.x / canvas.cssSize.y});
}

void updateFrame(App& app) {
  if (app.settings().scene == Scene::Field && !std::exchange(app.knowsBudget, true) &&
      browser::rendersInSoftware()) {
    app.world.cubeBudget = kSoftwareCubeBudget;
  }
  app.ui.layout = layOutPage(app.settings(), app.canvas.cssSize);
  app.ui.pixelRatio = app.canvas.pixelRatio * app.ui.layout.zoom;
  const glm::ivec2 size = glm::round(toDevicePixels(app, app.ui.layout.scene.Max));
  app.frame = describeFrame(app.settings(), {0, 0, size.x, size.y}, app.world);
  if (sceneInfo(app.settings().scene).textured)
    selectTexture(app.textures, app.frame.texture, app.settings().surface);
}

void settle(App& app) {
  constexpr int kMostPasses = 24;
  updateFrame(app);
  if (!app.settings().ui) return;
  for (int pass = 0; pass < kMostPasses; ++pass) {
    bakeFonts(app);
    applyStyle(app.ui.layout.stacked);
    Page page{app.ui, app.editor, app.settings(), app.frame, app.world.exports};
    if (const auto point = probePoint(app.ui, app.settings())) page.probe = probeAt(app, *point);
    const bool settled = runUi(page);
    if (app.settings() != app.frame.settings) {
      updateFrame(app);
    } else if (settled) {
      return;
    }
  }
}

double runFrame(App& app, double seconds) {
  const bool isFirstFrame = app.framesDrawn == 0;
  advanceTime(app, seconds);
  app.ui.now = seconds;
  const std::optional<Settings> drawnAhead = drawSceneAheadOfFonts(app);
  settle(app);
  if (std::exchange(app.announced, app.settings()) != app.settings())
    browser::tell(Request::Changed, "");

  placeHtml(app);
  if (std::exchange(app.cursor, app.ui.output.cursor) != app.ui.output.cursor) {
    browser::tell(Request::Cursor, app.ui.output.cursor);
  }

  const bool playing = isPlaying(app.settings()) && app.renderer;
  app.lastTick = playing ? std::optional(seconds) : std::nullopt;
  // A pointer that moves over a still picture and changes nothing costs no draw.
  const unsigned overlay = app.settings().ui && !playing ? overlayChecksum() : 0;
  if (app.renderer && (playing || app.drawn != app.settings() || app.drawnOverlay != overlay)) {
    if (drawnAhead != app.settings()) drawScene(app);
    if (app.settings().ui) drawOverlay(app);
    ++app.framesDrawn;
    app.drawn = app.settings();
    app.drawnOverlay = overlay;
  }
  // The first frame reaches the screen before anything else is compiled.
  if (app.renderer && !isFirstFrame) app.renderer->precompile(app.frame);
  if (playing || (isFirstFrame && app.renderer && app.settings().ui)) return 0;
  if (!app.settings().ui) return -1;
  return hasQueuedInput() ? 0 : app.ui.output.wakeIn;
}

void drawSceneAlone(App& app) {
  updateFrame(app);
  if (app.renderer) drawScene(app);
  app.drawn.reset();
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
  app.drawn.reset();
  return messages;
}

}  // namespace foglab
