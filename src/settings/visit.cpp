#include "settings/visit.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <utility>

#include "fog/curves.h"
#include "scenes/own.h"
#include "settings/link.h"
#include "settings/world_size.h"
#include "text/format.h"
#include "world/daylight.h"

namespace foglab {
namespace {

float within(Key key, float value) {
  const Span limits = setting(key).limits;
  return static_cast<float>(std::clamp(roundTo(value, 4), limits.min, limits.max));
}

void giveOwnFog(Place& place, float aspect) {
  Settings& settings = place.settings;
  const SceneInfo& scene = sceneInfo(settings.scene);
  Fog& fog = settings.fog;
  if (scene.showsMetrics && !uses(fog, UsesMetric)) fog.curve = Curve::Smoothstep;
  if (settings.scene == Scene::Own) {
    settings.scale = 1;
    settings.clip = usualClip(settings);
    if (!uses(fog, UsesRange) && !uses(fog, UsesDensity)) fog.curve = Curve::Smoothstep;
    // A town in millimetres lies beyond any Far, but a density can be as thin as it needs.
    if (uses(fog, UsesRange) && scene.far > setting(Key::Far).limits.max) fog.curve = Curve::Exp2;
  }
  fog.near = within(Key::Near, scene.near * settings.scale);
  fog.far = within(Key::Far, scene.far * settings.scale);
  fog.density = within(Key::Density, scene.density / settings.scale);
  fog.falloff = within(Key::Falloff, scene.falloff / settings.scale);
  fog.base = within(Key::Base, scene.base * settings.scale);
  fog.start = 0;
  if (scene.outdoors) {
    settings.hour = scene.hour;
    settings.fogFollowsLight = isNight(scene.hour);
  }
  settings.windowFog.reset();
  settings.yaw = settings.pitch = settings.lift = 0;
  settings.pan = {};
  settings.zoom = 1;
  settings.fov = scene.fov;
  keepSceneInClip(settings);
  startFraming(place, aspect);
}

// The look's light and layer of fog, so thick that it hides 40% of the middle of the first view.
void giveLookToLevel(Settings& settings, const Settings& look) {
  const float scale = settings.scale;
  const float steepness = look.fog.falloff / sceneInfo(look.scene).falloff;
  Fog& fog = settings.fog = look.fog;
  fog.near = within(Key::Near, ownScene.near * scale);
  fog.far = within(Key::Far, ownScene.far * scale);
  fog.falloff = within(Key::Falloff, ownScene.falloff * steepness / scale);
  fog.base = within(Key::Base, ownScene.base * scale);
  fog.density = 1;
  const Viewpoint& view = ownLevel().viewpoint;
  const Path path{view.distance * scale, aimCamera(view, {}, 1).eye.y * scale,
                  view.target.y * scale};
  fog.density = within(Key::Density, 0.5F / heightOpticalDepth(fog, path));
  settings.windowFog.reset();
  settings.hour = look.hour;
  settings.sky = look.sky;
  settings.fogFollowsLight = look.fogFollowsLight;
}

// Whether it differs from the looks, and from what the scene would give a first visit.
bool isTuned(const Settings& settings) {
  if (lookOf(settings) != nullptr) return false;
  Place own{
      {.scene = settings.scene, .fog{.metric = settings.fog.metric}, .scale = settings.scale}};
  giveOwnFog(own, 1);
  return own.settings.fog != settings.fog;
}

// The fog, the light and the view. How the picture is drawn and compared is the visit's.
bool belongsToScene(const Setting& row) {
  if (row.id == Key::Metric) return false;
  return row.section == Section::Main || row.section == Section::Light ||
         row.section == Section::Camera || row.id == Key::Start;
}

void returnTo(Place& place, Place left, float aspect) {
  Settings& settings = place.settings;
  // By depth, the rows reach the numbers in scene units.
  const Metric metric = std::exchange(settings.fog.metric, Metric::Depth);
  left.settings.fog.metric = Metric::Depth;
  for (const Setting& row : settingsTable()) {
    if (belongsToScene(row)) row.field.set(settings, row.field.get(left.settings));
  }
  settings.fog.metric = metric;
  settings.windowFog = left.settings.windowFog;
  place.framing = left.framing;
  keepFramed(place, aspect);
}

std::string bringFog(Settings& settings, const Settings& from, const ImportNotes& notes) {
  settings.fog = from.fog;
  settings.background = from.background;
  settings.fogFollowsLight = from.fogFollowsLight;
  settings.clip = from.clip;
  fitWorldToImport(settings, notes);
  if (settings.scene == Scene::Own) {
    return addSentence("Your imported fog stays.",
                       sceneInfo(from.scene).outdoors ? "" : kLevelHasSky);
  }
  return format("Your imported fog came along, at a World size of %s. Reset gives %s its own.",
                formatNumber(settings.scale, 3).get(), sceneInfo(settings.scene).choice.label)
      .get();
}

// Whether time runs, and the visitor's own image, carry over from `place`.
void resume(Place& place, Place left, float aspect) {
  left.settings.paused = place.settings.paused;
  if (place.settings.texture == CubeTexture::Own) left.settings.texture = CubeTexture::Own;
  place = left;
  keepFramed(place, aspect);
}

}  // namespace

std::optional<Place>& memoryOf(Visit& visit, Scene scene, bool isImported) {
  return visit.scenes[2 * static_cast<std::size_t>(scene) + (isImported ? 1 : 0)];
}

std::string enterScene(Visit& visit, Scene scene, float aspect) {
  Settings& settings = visit.now.settings;
  if (scene == settings.scene) return {};
  std::string line;
  if (settings.lesson) {
    // A lesson's words would not fit another scene, and its fog must not replace the visitor's.
    const Metric metric = settings.fog.metric;
    if (auto& left = memoryOf(visit, settings.scene, false); !left) left = visit.now;
    closeLesson(visit, aspect);
    settings.fog.metric = metric;
    line = "Picking a scene closed the lessons.";
  }
  const Settings before = settings;
  memoryOf(visit, settings.scene, visit.now.imported.has_value()) = visit.now;
  settings.scene = scene;
  const std::optional<Place>& left = memoryOf(visit, scene, visit.now.imported.has_value());
  if (left) {
    returnTo(visit.now, *left, aspect);
  } else {
    // A curve and a colour that the visitor chose come along, but a look's suit only its scene.
    if (lookOf(before) != nullptr) settings.fog = {.metric = before.fog.metric};
    if (before.scene == Scene::Own) settings.clip = usualClip(settings);
    giveOwnFog(visit.now, aspect);
  }
  const bool hasItAlready = left && settings.fog == before.fog;
  if (visit.now.imported && !hasItAlready) {
    return addSentence(line, bringFog(settings, before, *visit.now.imported));
  }
  const bool movesMore = settings.scale != before.scale || settings.background != before.background;
  if (!line.empty() || (!movesMore && (hasItAlready || !isTuned(before)))) return line;
  return format("Each scene has its own fog and view, so yours stay with %s.",
                sceneInfo(before.scene).choice.label)
      .get();
}

std::string renewLevel(Visit& visit, bool keepsFog, float aspect) {
  Settings& settings = visit.now.settings;
  const Settings before = settings;
  giveOwnFog(visit.now, aspect);
  if (!keepsFog && !visit.now.imported) return "The fog now suits this level.";
  settings.hour = before.hour;
  const std::string line = bringFog(settings, before, visit.now.imported.value_or(ImportNotes{}));
  settings.windowFog = before.windowFog;
  return visit.now.imported ? line : "";
}

std::string enterLook(Visit& visit, const Look& look, float aspect) {
  Settings& settings = visit.now.settings;
  if (settings.scene == Scene::Own && sceneInfo(look.settings.scene).outdoors) {
    visit.now.imported.reset();
    giveLookToLevel(settings, look.settings);
    return format("Your level now has the fog and light of %s.", look.choice.label).get();
  }
  const Settings before = settings;
  memoryOf(visit, before.scene, visit.now.imported.has_value()) = visit.now;
  const std::optional<Place>& replaced = memoryOf(visit, look.settings.scene, false);
  const bool wasImported = std::exchange(visit.now.imported, {}).has_value();
  setUpLook(settings, look);
  startFraming(visit.now, aspect);
  std::string line;
  if (wasImported || before.background || isTuned(before) ||
      (replaced && isTuned(replaced->settings))) {
    line = format("%s replaced your own fog.", look.choice.label).get();
  }
  if (before.scale != 1) line = addSentence(line, "World size is 1 again.");
  return addSentence(line, before.compare ? "Compare is off." : "");
}

std::string openLesson(Visit& visit, Lesson lesson, float aspect) {
  const std::optional<Lesson> open = visit.now.settings.lesson;
  const Settings& now = visit.now.settings;
  const bool putsFogAside =
      !open && (isTuned(now) || now.scale != 1 || now.background || now.engine != Engine::None);
  if (!open) visit.beforeLessons = visit.now;
  visit.switches = {};
  visit.now.imported.reset();
  const std::optional<Place> last = std::exchange(visit.lastLesson, visit.now);
  if (open && open != lesson && last && last->settings.lesson == lesson) {
    resume(visit.now, *last, aspect);
  } else {
    setUpLesson(visit.now.settings, lesson);
    startFraming(visit.now, aspect);
  }
  return putsFogAside ? "Your fog comes back when you close the lessons." : "";
}

void closeLesson(Visit& visit, float aspect) {
  if (visit.beforeLessons) resume(visit.now, *visit.beforeLessons, aspect);
  visit.beforeLessons.reset();
  visit.now.settings.lesson.reset();
}

void reset(Visit& visit, float aspect) {
  Settings& settings = visit.now.settings;
  if (settings.lesson) {
    openLesson(visit, *settings.lesson, aspect);
    return;
  }
  const Project project = settings.project;  // describes the visitor, not the fog
  settings = {.scene = settings.scene, .paused = settings.paused, .ui = settings.ui};
  settings.project = project;
  settings.project.code = FogCode::BuiltIn;
  visit.now.imported.reset();
  giveOwnFog(visit.now, aspect);
}

void fitWorldToImport(Settings& settings, const ImportNotes& notes) {
  const Clip given = settings.clip;
  settings.windowFog.reset();
  if (settings.scene == Scene::Own) {
    settings.clip = usualClip(settings);
  } else {
    // Some engines fog from the near plane, which may still be that of a far larger world.
    if (!notes.hasClipNear) settings.clip = {};
    settings.scale = withWorldFitted(settings).scale;
    settings.clip = given;
    keepSceneInClip(settings);
  }
  Clip& clip = settings.clip;
  if (notes.hasClipNear) clip = {given.near, std::max(clip.far, 2 * given.near)};
  if (notes.hasClipFar) {
    clip = {notes.hasClipNear ? given.near : std::min(clip.near, given.far / 2), given.far};
  }
}

void startFraming(Place& place, float aspect) {
  place.framing = {.fov = place.settings.fov};
  keepFramed(place, aspect);
}

void keepFramed(Place& place, float aspect) {
  if (!place.framing || std::exchange(place.framing->aspect, aspect) == aspect) return;
  const SceneInfo& scene = sceneInfo(place.settings.scene);
  const float width = std::max(scene.leastWidth, place.settings.lesson ? 0 : scene.pickedWidth);
  const float halfWidth = std::tan(glm::radians(width / 2));
  const float needed = 2 * glm::degrees(std::atan(halfWidth / aspect));
  place.settings.fov = std::max(place.framing->fov, std::min(std::ceil(needed), 130.0F));
}

}  // namespace foglab
