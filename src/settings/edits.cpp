#include "settings/edits.h"

#include <algorithm>
#include <utility>

#include "settings/engine_pick.h"
#include "settings/panes.h"
#include "settings/presentation.h"
#include "settings/window_depth.h"
#include "settings/world_size.h"
#include "text/format.h"

namespace foglab {
namespace {

// Compare needs two sides that differ. A difference that it had to make up goes when it does.
std::string switchCompare(Visit& visit) {
  Settings& settings = visit.now.settings;
  Variant& right = settings.variants[0];
  const auto last = std::exchange(visit.rightSide, {});
  if (!settings.compare) {
    const bool isAsItWentOn = last && right == last->after;
    right.fit.reset();  // only a link sets one, so this is the way out of it
    if (isAsItWentOn) right = last->before;
    return {};
  }
  if (right.fit) visit.rightSide = {right, right};
  if (paneCount(settings) > 2 || paneFog(settings, 1) != paneFog(settings, 0)) return {};
  const Variant before = std::exchange(right, {});
  if (settings.engine != Engine::None) {
    right.engine = Engine::None;
  } else if (!applies(setting(Key::Metric), settings)) {
    right.curve = Curve::Exp;
  } else {
    right.metric = settings.fog.metric == Metric::Distance ? Metric::Depth : Metric::Distance;
  }
  visit.rightSide = {before, right};
  return format("Compare set the right side to %s.", paneLabel(settings, 1).get()).get();
}

// An edit may make the left side what Compare made of the right.
std::string keepSidesApart(Visit& visit) {
  Settings& settings = visit.now.settings;
  Variant& right = settings.variants[0];
  if (!settings.compare || !visit.rightSide || right != visit.rightSide->after ||
      paneCount(settings) > 2 || paneFog(settings, 1) != paneFog(settings, 0)) {
    return {};
  }
  right = visit.rightSide->before;
  return switchCompare(visit);
}

// Near and far push each other, and a number that the curve does not read brings one that does.
std::string followFogNumber(Settings& settings, Key key) {
  const char* label = labelOf(setting(key), settings);
  std::string line;
  if (FogNumbers numbers = fogNumbers(settings); numbers.far < numbers.near) {
    numbers.near = numbers.far = key == Key::Near ? numbers.near : numbers.far;
    setFogNumbers(settings, numbers);
    const char* other = labelOf(setting(key == Key::Near ? Key::Far : Key::Near), settings);
    line = format("%s went past %s, so %s moved with it.", label, other, other).get();
  }
  if (applies(setting(key), settings)) return line;
  const Fog reader{.curve = key == Key::Density ? Curve::Exp2 : Curve::Smoothstep};
  settings.fog.curve = asDrawnBy(settings.engine, reader, settings.project).curve;
  const char* curve =
      choiceLabel(setting(Key::Curve), settings, static_cast<double>(settings.fog.curve));
  return addSentence(line,
                     format("The curve did not read %s, so it is now %s.", label, curve).get());
}

std::string moveRelated(Visit& visit, Key key) {
  Settings& settings = visit.now.settings;
  Clip& clip = settings.clip;
  switch (key) {
    case Key::Near:
    case Key::Far:
    case Key::Density:
      return followFogNumber(settings, key);
    case Key::Visibility:
      setting(Key::Density).field.set(settings, roundTo(fogNumbers(settings).density, 4));
      return {};
    case Key::FogColour:
      if (!controlHoldsLitColour(settings)) return {};
      settings.fogFollowsLight = false;
      return "An engine takes this colour as it stands, so Light the fog is now off.";
    case Key::ClipNear:
      if (clip.far > clip.near) return {};
      clip.far = clip.near * 2;
      return "Clip near reached Clip far, so Clip far moved out.";
    case Key::ClipFar:
      if (clip.far > clip.near) return {};
      clip.near = std::min(clip.far / 2, 1e5F);
      return "Clip far reached Clip near, so Clip near moved in.";
    case Key::Fov:
    case Key::Zoom:
      visit.now.framing.reset();
      return {};
    case Key::Scale:
      if (!keepSceneInClip(settings)) return {};
      return "Clip near and Clip far moved too, or they would cut the scene off.";
    case Key::Time:
      return std::exchange(settings.paused, true) ? "" : "Setting Time paused the animation.";
    case Key::Tonemap:
      return dropLackedToneMap(settings);
    case Key::Compare:
      return switchCompare(visit);
    default:
      return {};
  }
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

  std::string operator()(SetValue edit) const {
    const Setting& row = setting(edit.key);
    const bool unsets = row.unset != nullptr && edit.value == kUnset;
    if (!unsets && (row.kind == Kind::Number || row.kind == Kind::Integer)) {
      edit.value = std::clamp(edit.value, row.limits.min, row.limits.max);
    }
    Settings after = settings;
    row.field.set(after, edit.value);
    if (edit.key == Key::Scene && after.scene != settings.scene) {
      return pickScene(visit, after.scene, aspect);
    }
    if (edit.key == Key::Engine) return pickEngine(visit, after.engine, {});
    if (edit.key == Key::FogCode) {
      return pickEngine(visit, after.engine, after.project.code);
    }
    if (edit.key == Key::Lesson && after.lesson) return openLesson(visit, *after.lesson, aspect);
    if (edit.key == Key::Lesson) {
      closeLesson(visit, aspect);
      return {};
    }
    if (edit.key == Key::Compare && after == settings) return {};
    const Settings before = std::exchange(settings, after);
    std::string line = isDropInKey(edit.key) ? followDropInKey(visit, before, edit.key)
                                             : moveRelated(visit, edit.key);
    followClipPlanes(settings, before);
    return edit.key == Key::Metric ? addSentence(line, keepSidesApart(visit)) : line;
  }

  std::string operator()(SetColourAndOpacity edit) const {
    std::string line = (*this)({Key::FogColour, edit.colour});
    const Settings before = settings;
    setting(Key::Opacity).field.set(settings, edit.opacity);
    return addSentence(line, sayChanges("The colour's alpha", before, settings));
  }

  std::string operator()(StepLesson edit) const {
    const int next = static_cast<int>(setting(Key::Lesson).field.get(settings)) + edit.step;
    if (next < 0) return {};
    return (*this)({Key::Lesson, next < static_cast<int>(lessons().size()) ? next : kUnset});
  }

  std::string operator()(FlipSwitch edit) const {
    if (!settings.lesson) return {};
    const auto& switches = lessonInfo(*settings.lesson).switches;
    if (edit.index >= switches.size()) return {};
    const LessonSwitch& flipped = std::data(switches)[edit.index];
    const bool turnsOn = !isOn(flipped, settings);
    const Place start = visit.now;
    auto last = std::exchange(visit.switches.at(edit.index), {});
    // Straight back restores all that it moved. Later, only its own settings go back.
    if (last) last->before.settings.time = last->after.settings.time = settings.time;
    if (last && last->after.settings == settings) {
      visit.now = last->before;
      return {};
    }
    std::string line;
    for (const Flip& flip : flipped.flips) {
      const Settings before = settings;
      const double off = last ? switchedValue(flip.key, last->before.settings) : flip.off;
      if (isFogNumber(flip.key)) settings.fog.metric = Metric::Depth;
      setting(flip.key).field.set(settings, turnsOn ? flip.on : off);
      if (isFogNumber(flip.key)) settings.fog.metric = before.fog.metric;
      if (flip.key == Key::Fov) startFraming(visit.now, aspect);
      if (flip.key == Key::ClipNear) line = moveRelated(visit, flip.key);
      followClipPlanes(settings, before);
    }
    if (turnsOn) visit.switches[edit.index] = {start, visit.now};
    return line;
  }

  std::string operator()(PickLook edit) const { return pickLook(visit, *edit.look, aspect); }

  std::string operator()(NewLevel edit) const { return pickNewLevel(visit, edit.keepsFog, aspect); }

  std::string operator()(Reset /*edit*/) const { return resetFog(visit, aspect); }

  std::string operator()(CureFault edit) const {
    const Settings before = std::exchange(settings, cured(visit.now, edit.fault));
    return sayChanges("The cure", before, settings);
  }

  std::string operator()(const Replace& edit) const {
    settings = edit.settings;
    if (edit.isNewFog || settings.lesson) visit.now.imported = edit.imported;
    if (edit.isNewFog) visit.trial.reset();
    if (!settings.lesson) visit.beforeLessons.reset();
    visit.lastLesson.reset();
    visit.switches = {};
    if (edit.view == Replace::View::Set) visit.now.framing.reset();
    if (edit.view == Replace::View::Framed) startFraming(visit.now, aspect);
    if (edit.view == Replace::View::FramedLater) visit.now.framing = {settings.fov, aspect};
    return edit.line;
  }
};

}  // namespace

std::string applyEdit(Visit& visit, const Edit& edit, float aspect) {
  Settings& settings = visit.now.settings;
  const Settings before = settings;
  std::string line = std::visit(Applier{visit, settings, aspect}, edit);
  const auto* value = std::get_if<SetValue>(&edit);
  const bool isAsked =
      std::holds_alternative<Replace>(edit) || (value != nullptr && value->key == Key::FogCode);
  if (!isAsked && settings.engine == before.engine && before.project.code == FogCode::DropIn &&
      isBuiltIn(settings.engine, settings.project)) {
    line = addSentence(
        line, format("The code is %s's own fog again.", engineInfo(settings.engine).name).get());
  }
  const bool showsAnew = settings.background != before.background ||
                         settings.engine != before.engine || settings.project != before.project;
  if (showsAnew && value != nullptr && settings.lesson == before.lesson) {
    keepBackgroundGiven(settings);
  }
  return line;
}

bool isOn(const LessonSwitch& lessonSwitch, const Settings& settings) {
  const Flip& first = *lessonSwitch.flips.begin();
  // Most fields are floats.
  return static_cast<float>(switchedValue(first.key, settings)) == static_cast<float>(first.on);
}

}  // namespace foglab
