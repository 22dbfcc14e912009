#include "settings/edits.h"

#include <algorithm>
#include <utility>

#include "settings/panes.h"
#include "settings/window_depth.h"
#include "settings/world_size.h"
#include "text/format.h"

namespace foglab {
namespace {

void startComparing(Settings& settings) {
  // An earlier comparison comes back, unless it is the one that would be set up afresh anyway.
  Variant& right = settings.variants[0];
  const bool isPlain = right == Variant{.metric = right.metric};
  if (paneCount(settings) > 2 || (!isPlain && paneFog(settings, 1) != paneFog(settings, 0))) return;
  right = {};
  if (settings.engine != Engine::None) {
    right.engine = Engine::None;
  } else if (!applies(setting(Key::Metric), settings)) {
    right.curve = Curve::Exp;
  } else {
    if (settings.fog.metric == Metric::Distance) settings.fog.metric = Metric::Depth;
    right.metric = Metric::Distance;
  }
}

// A comparison that the preview interrupts returns after it.
void previewFit(Settings& settings) {
  if (!settings.compare) settings.variants = {{{.fit = settings.variants[0].fit}}};
  settings.compare = settings.variants != Settings{}.variants;
}

// Near and far push each other, and a number that the curve does not read brings one that does.
void followFogNumber(Settings& settings, Key key) {
  FogNumbers numbers = fogNumbers(settings);
  if (key == Key::Near) numbers.far = std::max(numbers.far, numbers.near);
  numbers.near = std::min(numbers.near, numbers.far);
  setFogNumbers(settings, numbers);
  if (applies(setting(key), settings)) return;
  const Fog reader{.curve = key == Key::Density ? Curve::Exp2 : Curve::Smoothstep};
  settings.fog.curve = asDrawnBy(settings.engine, reader).curve;
}

void moveRelated(Place& place, Key key, const Settings& before) {
  Settings& settings = place.settings;
  Clip& clip = settings.clip;
  Variant& right = settings.variants[0];
  switch (key) {
    case Key::Near:
    case Key::Far:
    case Key::Density:
      followFogNumber(settings, key);
      break;
    case Key::Visibility:
      setting(Key::Density).field.set(settings, roundTo(fogNumbers(settings).density, 4));
      break;
    case Key::Metric:
      // The sides swap, rather than show the same.
      if (settings.compare && right.metric == settings.fog.metric) right.metric = before.fog.metric;
      break;
    case Key::FogColour:
      // A preview shows the lit colour, so a new one is meant as it stands.
      if (settings.engine != Engine::None) settings.fogFollowsLight = false;
      break;
    case Key::ClipNear:
      if (clip.far <= clip.near) clip.far = clip.near * 2;
      break;
    case Key::ClipFar:
      if (clip.far <= clip.near) clip.near = std::min(clip.far / 2, 1e5F);
      break;
    case Key::Fov:
    case Key::Zoom:
      place.framing.reset();
      break;
    case Key::Scale:
      keepSceneInClip(settings);
      break;
    case Key::Hour:
      // A lesson may be showing what unlit fog looks like.
      if (before.hour <= kEvening && settings.hour > kEvening && !settings.lesson &&
          sceneInfo(settings.scene).outdoors) {
        settings.fogFollowsLight = true;
      }
      break;
    case Key::Time:
      settings.paused = true;
      break;
    case Key::Compare:
      if (settings.compare) startComparing(settings);
      if (!settings.compare) right.fit.reset();
      break;
    case Key::RightFit:
      previewFit(settings);
      break;
    default:
      break;
  }
  followClipPlanes(settings, before);
}

// A lesson's switches give fog numbers in scene units, and those are the ones read by depth.
double switchedValue(Key key, Settings settings) {
  if (isFogNumber(key)) settings.fog.metric = Metric::Depth;
  return setting(key).field.get(settings);
}

struct Applier {
  Visit& visit;
  Settings& settings;
  float aspect;

  void operator()(SetValue edit) const {
    const Setting& row = setting(edit.key);
    if (row.kind == Kind::Number || row.kind == Kind::Integer) {
      edit.value = std::clamp(edit.value, row.limits.min, row.limits.max);
    }
    Settings after = settings;
    row.field.set(after, edit.value);
    if (edit.key == Key::Scene) {
      enterScene(visit, after.scene, aspect);
    } else if (edit.key != Key::Lesson) {
      moveRelated(visit.now, edit.key, std::exchange(settings, after));
    } else if (after.lesson) {
      openLesson(visit, *after.lesson, aspect);
    } else {
      closeLesson(visit, aspect);
    }
  }

  void operator()(StepLesson edit) const {
    const int next = static_cast<int>(setting(Key::Lesson).field.get(settings)) + edit.step;
    if (next < 0) return;
    (*this)({Key::Lesson, next < static_cast<int>(lessons().size()) ? next : kUnset});
  }

  void operator()(FlipSwitch edit) const {
    if (!settings.lesson) return;
    const auto& switches = lessonInfo(*settings.lesson).switches;
    if (edit.index >= switches.size()) return;
    const LessonSwitch& flipped = std::data(switches)[edit.index];
    const bool wasOn = isOn(flipped, settings);
    for (const Flip& flip : flipped.flips) {
      const Settings before = settings;
      if (isFogNumber(flip.key)) settings.fog.metric = Metric::Depth;
      setting(flip.key).field.set(settings, wasOn ? flip.off : flip.on);
      if (isFogNumber(flip.key)) settings.fog.metric = before.fog.metric;
      if (flip.key == Key::Fov) startFraming(visit.now, aspect);
      if (flip.key == Key::Metric || settings.clip != before.clip) {
        moveRelated(visit.now, flip.key, before);
      }
    }
  }

  void operator()(Reset /*edit*/) const { reset(visit, aspect); }

  void operator()(ShowOwnImage /*edit*/) const {
    if (!sceneInfo(settings.scene).textured) enterScene(visit, Scene::Row, aspect);
    settings.texture = CubeTexture::Own;
    settings.view = View::Shaded;
  }

  void operator()(const Replace& edit) const {
    settings = edit.settings;
    if (!settings.lesson) visit.beforeLessons.reset();
    visit.lastLesson.reset();
    if (edit.view == Replace::View::Set) visit.now.framing.reset();
    if (edit.view == Replace::View::Framed) startFraming(visit.now, aspect);
    if (edit.view == Replace::View::FramedLater) visit.now.framing = {settings.fov, aspect};
  }
};

}  // namespace

void applyEdit(Visit& visit, const Edit& edit, float aspect) {
  std::visit(Applier{visit, visit.now.settings, aspect}, edit);
}

bool isOn(const LessonSwitch& lessonSwitch, const Settings& settings) {
  const Flip& first = *lessonSwitch.flips.begin();
  // Most fields are floats.
  return static_cast<float>(switchedValue(first.key, settings)) == static_cast<float>(first.on);
}

}  // namespace foglab
