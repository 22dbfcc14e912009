#include "settings/edits.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "fog/curves.h"
#include "scenes/scenes.h"
#include "settings/link.h"
#include "settings/panes.h"
#include "settings/slider.h"
#include "text/format.h"

namespace foglab {
namespace {

void convertRange(Settings& settings, Metric from) {
  settings.fog = inOwnUnits(settings.fog, from, settings);
}

void changeMetric(Settings& settings, Metric from) {
  convertRange(settings, from);
  // The sides swap, rather than show the same.
  std::optional<Metric>& right = settings.variants[0].metric;
  if (settings.compare && right == settings.fog.metric) right = from;
}

// An engine or a layer of mist measures in scene units, whatever the metric says.
void leaveUnusedWindowDepth(Settings& settings) {
  if (settings.fog.metric != Metric::FragCoord) return;
  if (paneFog(settings, 0).metric == Metric::FragCoord) return;
  settings.fog.metric = Metric::Depth;
  convertRange(settings, Metric::FragCoord);
}

void suitScene(Settings& settings, float aspect) {
  const SceneInfo& scene = sceneInfo(settings.scene);
  Fog& fog = settings.fog;
  if (scene.showsMetrics && !uses(fog, UsesMetric)) fog.curve = Curve::Smoothstep;
  fog.near = scene.near;
  fog.far = scene.far;
  fog.density = scene.density;
  fog.falloff = scene.falloff;
  fog.base = scene.base;
  settings.yaw = settings.pitch = settings.lift = 0;
  settings.zoom = 1;
  settings.fov = scene.fov;
  if (settings.clip.far < scene.range) settings.clip = {};
  convertRange(settings, Metric::Depth);
  leaveUnusedWindowDepth(settings);
  frameScene(settings, aspect);
}

// A lesson's words would not fit another scene.
void enterScene(Settings& settings, float aspect) {
  settings.lesson.reset();
  suitScene(settings, aspect);
}

void startComparing(Settings& settings) {
  // An earlier comparison comes back, unless it is the one that would be set up afresh anyway.
  Variant& right = settings.variants[0];
  const bool isPlain = right == Variant{.metric = right.metric};
  if (paneCount(settings) > 2 || (!isPlain && paneFog(settings, 1) != paneFog(settings, 0))) return;
  right = {};
  if (settings.engine != Engine::None) {
    right.engine = Engine::None;
  } else if (!applies(setting("metric"), settings)) {
    right.curve = Curve::Exp;
  } else {
    const Metric before = settings.fog.metric;
    settings.fog.metric = Metric::Depth;
    right.metric = Metric::Distance;
    convertRange(settings, before);
  }
}

// A comparison that the preview interrupts returns after it.
void previewFit(Settings& settings) {
  if (!settings.compare) settings.variants = {{{.fit = settings.variants[0].fit}}};
  settings.compare = settings.variants != Settings{}.variants;
}

}  // namespace

void edit(Settings& settings, const Setting& setting, double value, float aspect) {
  const Settings before = settings;
  setting.field.set(settings, value);
  Fog& fog = settings.fog;
  Clip& clip = settings.clip;
  const std::string_view key = setting.key;

  if (key == "lesson" && settings.lesson) openLesson(settings, *settings.lesson, aspect);
  if (key == "scene" && settings.scene != before.scene) enterScene(settings, aspect);
  if (key == "metric") changeMetric(settings, before.fog.metric);
  if (key == "near") fog.far = std::max(fog.far, fog.near);
  if (key == "far") fog.near = std::min(fog.near, fog.far);
  if (key == "clip-near" && clip.far <= clip.near) clip.far = clip.near * 2;
  if (key == "clip-far" && clip.far <= clip.near) clip.near = std::min(clip.far / 2, 1e5F);
  if (key == "visibility") fog.density = static_cast<float>(roundTo(fog.density, 4));
  if (key == "time") settings.paused = true;
  if (key == "compare" && settings.compare) startComparing(settings);
  if (key == "compare" && !settings.compare) settings.variants[0].fit.reset();
  if (key == "right-fit") previewFit(settings);
  if (key == "engine" || key == "curve") leaveUnusedWindowDepth(settings);
}

void openLesson(Settings& settings, Lesson lesson, float aspect) {
  applyLink(settings, format("lesson=%s", lessonInfo(lesson).choice.name).get());
  frameScene(settings, aspect);
}

void stepLesson(Settings& settings, int step, float aspect) {
  const int next = settings.lesson ? static_cast<int>(*settings.lesson) + step : step - 1;
  if (next >= static_cast<int>(lessons().size())) {
    settings.lesson.reset();
  } else if (next >= 0) {
    openLesson(settings, static_cast<Lesson>(next), aspect);
  }
}

bool isOn(const LessonSwitch& lessonSwitch, const Settings& settings) {
  // Its first pair decides.
  std::string_view pair = lessonSwitch.on;
  pair = pair.substr(0, pair.find('&'));
  const Setting& row = setting(pair.substr(0, pair.find('=')));
  Messages none;
  Settings switched = settings;
  row.field.set(switched, readValue(row, pair.substr(pair.find('=') + 1), none).value_or(0));
  return switched == settings;
}

void flip(const LessonSwitch& lessonSwitch, Settings& settings, float aspect) {
  applyLink(settings, isOn(lessonSwitch, settings) ? lessonSwitch.off : lessonSwitch.on);
  frameScene(settings, aspect);
}

void showOwnImage(Settings& settings, float aspect) {
  settings.texture = CubeTexture::Own;
  settings.view = View::Shaded;
  if (sceneInfo(settings.scene).textured) return;
  settings.scene = Scene::Row;
  enterScene(settings, aspect);
}

void reset(Settings& settings, float aspect) {
  if (settings.lesson) {
    openLesson(settings, *settings.lesson, aspect);
    return;
  }
  settings = {.scene = settings.scene, .paused = settings.paused, .ui = settings.ui};
  suitScene(settings, aspect);
}

void frameScene(Settings& settings, float aspect) {
  const float halfWidth = std::tan(glm::radians(sceneInfo(settings.scene).leastWidth / 2));
  const float needed = 2 * glm::degrees(std::atan(halfWidth / aspect));
  settings.fov = std::max(settings.fov, std::min(std::ceil(needed), 130.0F));
}

}  // namespace foglab
