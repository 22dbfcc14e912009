// The functions that the page's script calls. Text comes in as a pointer and a length, and goes
// out as a pointer that holds until the next call.

#include <cstdlib>

#include "app/app.h"
#include "app/browser.h"
#include "app/heap.h"
#include "app/json.h"
#include "app/level_input.h"
#include "app/reports.h"
#include "import/exchange.h"
#include "settings/import_edit.h"
#include "settings/slider.h"
#include "text/format.h"
#include "text/parse.h"
#include "ui/access.h"
#include "ui/navigation.h"
#include "ui/shortcuts.h"
#include "ui/tabs.h"

namespace foglab {
namespace {

App& app() {
  static App& instance = *new App;
  return instance;
}

const char* reply(std::string text) {
  static std::string held;
  held = std::move(text);
  return held.c_str();
}

const char* reply(const Messages& messages) {
  Json list;
  for (const std::string& message : messages) list.text(nullptr, message);
  return reply(list.array());
}

ImVec2 toFloats(double x, double y) { return {static_cast<float>(x), static_cast<float>(y)}; }

// From CSS pixels.
ImVec2 pointAt(double x, double y) { return toFloats(x, y) / app().ui.layout.zoom; }

}  // namespace

FOGLAB_EXPORT void start(bool prefersStill) {
  browser::adoptContext();
  ImGui::SetAllocatorFunctions([](std::size_t bytes, void*) { return heap::allocate(bytes); },
                               [](void* memory, void*) { std::free(memory); });
  startUi();
  app().editor.prefersStill = prefersStill;
  app().editor.onLine = [](const char* line) { browser::tell(Request::Line, line); };
  app().ui.ask = browser::tell;
  if (browser::rendersInSoftware()) {
    app().world.cubeBudget = kSoftwareCubeBudget;
    app().pace.expectSoftware();
  }
}

FOGLAB_EXPORT void setContextAlive(bool alive, bool compilesInParallel, bool keepsCanvas) {
  app().keepsCanvas = keepsCanvas;
  app().compilesInParallel = compilesInParallel;
  app().renderer.reset();
  if (alive) app().renderer.emplace();
  app().onCanvas = {};
}

FOGLAB_EXPORT void resize(int width, int height, double cssWidth, double cssHeight, double ratio) {
  resizeCanvas(app(), {width, height, toFloats(cssWidth, cssHeight), static_cast<float>(ratio)});
}

FOGLAB_EXPORT double frame(double seconds, double now, bool mayPutOff) {
  return runFrame(app(), {seconds, now, mayPutOff});
}

FOGLAB_EXPORT bool awaitsCompiler() { return app().onCanvas.awaitsCompiler; }

// Returns whether a drag is panning the camera.
FOGLAB_EXPORT bool pointer(int action, int id, double x, double y, bool touch, double seconds,
                           PointerButton button) {
  const auto what = static_cast<PointerAction>(action);
  app().hadInput = true;
  // ImGui would drop the end of a drag that reached it together with the release, or
  // with the second finger that ends it.
  if (what != PointerAction::Move && app().ui.input.press) settle(app());
  onPointer(app().ui, app().editor, {what, id, pointAt(x, y), touch, seconds, button});
  if (std::exchange(app().ui.input.tappedTwice, false) && canRoam(app().settings())) {
    updateFrame(app());
    const Probe probe = probeAt(app(), pointAt(x, y));
    if (probe.reading) {
      goTo(app().ui, app().editor, probe.ray, probe.reading->distance);
      app().ui.input.pinnedPoint = {0.5F, 0.5F};
    }
  }
  // A click must take effect inside its event, or browsers refuse the clipboard and the keyboard.
  if (what != PointerAction::Move) settle(app());
  const bool letGo = what == PointerAction::Up || what == PointerAction::Cancel;
  if (letGo && app().onCanvas.restsAt) app().onCanvas.restsAt = 0;
  return app().ui.input.gesture.count > 0 && app().ui.input.gesture.pans;
}

FOGLAB_EXPORT void wheel(double x, double y, double pixels, double seconds) {
  app().hadInput = app().wasNudged = true;
  onWheel(app().ui, app().editor, pointAt(x, y), static_cast<float>(pixels), seconds);
}

FOGLAB_EXPORT bool key(const char* name, std::size_t length, bool repeats, bool shift) {
  app().hadInput = true;
  app().wasNudged = repeats || std::string_view(name, length).starts_with("Arrow");
  return onKey(app().ui, app().editor, {name, length}, repeats, shift);
}

// An address is the whole state, so it resets what it does not name.
FOGLAB_EXPORT const char* readLink(const char* text, std::size_t length, bool isAddress) {
  Messages messages = openLink(app(), {text, length}, isAddress ? Unnamed::Reset : Unnamed::Keep);
  if (isAddress) app().announced = app().settings();
  // Before the first picture there is nothing to go back to.
  if (app().framesDrawn == 0) app().editor.forgetSteps();
  return reply(messages);
}

FOGLAB_EXPORT const char* readImport() {
  const ImportRequest request{app().settings().engine, app().settings().project};
  const std::string bytes = browser::runImport(&request, sizeof request);
  std::string_view rest = bytes;
  Import result = readReply(rest);
  return reply(applyImport(app().editor, std::move(result), rest));
}

FOGLAB_EXPORT const char* faults() { return reply(faultsReport(app().editor.place())); }

FOGLAB_EXPORT void cure(Fault fault) {
  app().editor.apply(CureFault{fault});
  app().hadInput = true;
  if (fault != Fault::NotSwitchedOnHere) return;
  // The lab's own fog is OpenGL's, for which there is no export.
  if (app().settings().engine == Engine::None) {
    browser::tell(Request::ShowCode, "glEnable(GL_FOG);");
  } else {
    reveal(app().ui.panel, Key::Engine);
  }
}

FOGLAB_EXPORT void openLesson(const char* name, std::size_t length) {
  app().editor.typeValue(Key::Lesson, {name, length});
}

FOGLAB_EXPORT const char* currentLink(bool full) { return reply(app().editor.link(full)); }

FOGLAB_EXPORT const char* toRecall() { return reply(app().editor.memory()); }

FOGLAB_EXPORT void recall(const char* text, std::size_t length) {
  app().editor.recall({text, length});
}

// A key is the number that the page was given with the field.
FOGLAB_EXPORT const char* typeValue(Key key, const char* text, std::size_t length) {
  return reply(app().editor.typeValue(key, {text, length}));
}

FOGLAB_EXPORT void stepLesson(int step) { app().editor.apply(StepLesson{step}); }

FOGLAB_EXPORT void closeLessons() { app().editor.apply(SetValue{Key::Lesson, kUnset}); }

// From the end of a series, to the looks or to Your engine.
FOGLAB_EXPORT void leaveLessons(bool forEngine) {
  closeLessons();
  settle(app());
  app().ui.panel.wantedTab = forEngine ? Tab::Engine : Tab::Fog;
  app().ui.panel.revealsLooks = !forEngine;
  app().hadInput = true;
}

// A slider on the lesson's card. `position` runs from 0 to 1.
FOGLAB_EXPORT void slide(Key key, double position, bool startsDrag) {
  const Setting& row = setting(key);
  const double value = sliderValue(row, usualTrack(row, app().settings()), position);
  if (startsDrag) ++app().ui.input.drag;
  app().wasNudged = true;
  app().editor.apply(SetValue{key, value}, app().ui.input.drag);
}

FOGLAB_EXPORT void flipSwitch(std::size_t index) { app().editor.apply(FlipSwitch{index}); }

FOGLAB_EXPORT void undo() { app().editor.undo(); }

FOGLAB_EXPORT void redo() { app().editor.redo(); }

// Returns what it takes to see the image, if anything.
FOGLAB_EXPORT const char* useImage(int side) {
  browser::takeBytes(startOwnTexture(app().textures, side));
  finishOwnTexture(app().textures);
  app().editor.hasOwnImage = true;
  app().editor.apply(SetValue{Key::Texture, static_cast<double>(CubeTexture::Own)});
  app().onCanvas = {};
  const SceneInfo& scene = sceneInfo(app().settings().scene);
  if (canRoam(app().settings())) return "A level's textures must be dropped together with it. ";
  if (!scene.textured) {
    return reply(format("%s has none, so pick Cube or Row to see it. ", scene.choice.label).get());
  }
  return app().settings().view == View::Amount ? "Set Show to Picture to see it. " : "";
}

FOGLAB_EXPORT void startLevel() { startLevel(app()); }

FOGLAB_EXPORT bool addTexture(int width, int height, Wrap wrapS, Wrap wrapT, bool nearest) {
  return addTexture(app(), {.size = {width, height}, .wrap = {wrapS, wrapT}, .nearest = nearest});
}

FOGLAB_EXPORT bool addPiece(std::size_t vertices, std::size_t indices, int map, int alphaMode,
                            bool doubleSided, Shading shading) {
  const Batch piece{
      .material = static_cast<Material>(static_cast<int>(Material::Solid) + alphaMode),
      .mark = MapMark::None,
      .doubleSided = doubleSided,
      .shading = shading};
  return addPiece(app(), piece, vertices, indices, map);
}

FOGLAB_EXPORT bool finishLevel(const char* name, std::size_t length) {
  return finishLevel(app(), {name, length});
}

FOGLAB_EXPORT const char* drawAlone() {
  drawSceneAlone(app());
  const Area area = app().frame.area;
  return reply(Json().number("width", area.width).number("height", area.height).object());
}

FOGLAB_EXPORT const char* exportCode(const char* name, std::size_t length) {
  updateFrame(app());
  const std::string wanted = normalise({name, length});
  std::string known;
  for (const TargetInfo& target : targets()) {
    if (wanted == target.choice.name) {
      return reply(exportReport(cachedExport(app().world.exports, target.id, app().frame)));
    }
    known.append(known.empty() ? "" : ", ").append(target.choice.name);
  }
  const std::string refusal = quote(wanted) + " is not an export target. They are: " + known + ".";
  return reply(Json().text("refusal", refusal).object());
}

FOGLAB_EXPORT const char* probe(double x, double y) {
  updateFrame(app());
  return reply(probeReport(probeAt(app(), pointAt(x, y))));
}

FOGLAB_EXPORT const char* controls() {
  settle(app());
  return reply(app().settings().ui ? controlsReport(app().ui) : "{}");
}

FOGLAB_EXPORT const char* overlays() { return reply(overlaysReport(app())); }

// First scrolls the named widget into view, and steps it.
FOGLAB_EXPORT const char* widgets(const char* name, std::size_t length, double right, double down,
                                  bool repeats) {
  if (!app().settings().ui) return "[]";
  if (length > 0) {
    app().hadInput = true;
    app().wasNudged = right != 0 || down != 0;
    keyboardAccess().target = {name, length};
    stepWidget(app().ui, app().editor, {name, length}, toFloats(right, down), repeats);
    settle(app());
  }
  return reply(widgetsReport(app()));
}

FOGLAB_EXPORT const char* stats() {
  // Formatted in one go, so that reporting the count of allocations adds none to it.
  static ShortText text;
  text = format(
      R"({"frames":%u,"allocations":%u,"heapUsed":%zu,"heapSize":%zu,"fits":%d,"cubes":%d,"limited":%s})",
      app().framesDrawn, heap::allocations(), heap::bytesInUse(), heap::size(),
      app().world.exports.fits, app().frame.culling.drawn,
      app().frame.culling.limited ? "true" : "false");
  return text.get();
}

}  // namespace foglab
