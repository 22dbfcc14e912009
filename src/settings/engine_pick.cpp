#include "settings/engine_pick.h"

#include <algorithm>
#include <utility>

#include "export/notes.h"
#include "fit/fit.h"
#include "settings/panes.h"
#include "settings/presentation.h"
#include "settings/values.h"
#include "text/format.h"
#include "world/daylight.h"

namespace foglab {
namespace {

constexpr std::array kDropInKeys{Key::Curve, Key::Metric,  Key::Mix,  Key::Start,
                                 Key::Ease,  Key::Opacity, Key::Glow, Key::Sky};

// All that picking an engine may change, but for the tone mapper.
Settings withFogOf(Settings settings, const Settings& from) {
  settings.fog = from.fog;
  settings.windowFog = from.windowFog;
  settings.sky = from.sky;
  settings.engine = from.engine;
  settings.project.code = from.project.code;
  return settings;
}

bool isOnTrial(const Visit& visit) {
  const Settings& now = visit.now.settings;
  return visit.trial && now.scene == visit.trial->last.scene &&
         withFogOf(now, visit.trial->last) == now;
}

// Null if the engine's own fog can come near.
const char* lackedBy(Engine engine, const Settings& settings) {
  if (uses(settings.fog, UsesHeight)) return "height fog";
  const bool fromSky = sceneInfo(settings.scene).outdoors && settings.fog.from == FogFrom::Sky;
  const bool glows = settings.fog.glow > 0 && settings.fog.curve != Curve::Off && !fromSky;
  return glows && engineInfo(engine).quirks.addedSun == 0 ? "sun glow" : nullptr;
}

std::string takeDropIn(Settings& settings, const char* lacked) {
  settings.project.code = FogCode::DropIn;
  const char* engine = engineInfo(settings.engine).name;
  if (uses(settings.fog, UsesMarch)) {
    return format("Volume has no code for %s. The drop-in draws only its even layer.", engine)
        .get();
  }
  return format("%s has no %s built in, so the code is now the drop-in.", engine, lacked).get();
}

// After a change of scene, which brings its own fog and sky.
std::string keepDrawable(Settings& settings) {
  if (!isBuiltIn(settings.engine, settings.project)) return {};
  if (const char* lacked = lackedBy(settings.engine, settings)) return takeDropIn(settings, lacked);
  if (!sceneInfo(settings.scene).outdoors ||
      std::exchange(settings.sky, Sky::Clear) == Sky::Clear) {
    return {};
  }
  return format("%s's own fog leaves the sky clear.", engineInfo(settings.engine).name).get();
}

// The middle of the picture, where depth and distance agree. Its tone mapping belongs to the
// project, and is not to be made up for.
ExportSubject subjectOf(const Settings& settings) {
  const Daylight light = daylightAt(settings.hour);
  Atmosphere atmosphere{.fog = paneFog(settings, 0),
                        .clip = settings.clip,
                        .colour = toRgb(settings.fog.colour),
                        .toSun = light.toSun,
                        .sunColour = light.sunColour};
  atmosphere.fog.tone = {};
  atmosphere.fog.skyBlend = SkyBlend::Lab;
  return {.atmosphere = atmosphere,
          .project{.post = settings.project.post},
          .tanHalfFov = glm::vec2(0.01F),
          .eyeY = settings.fog.base,
          .lowestY = settings.fog.base,
          .highestY = settings.fog.base};
}

std::string fitBuiltIn(Settings& settings, Engine engine) {
  const ExportSubject subject = subjectOf(settings);
  const FogFrom from = settings.fog.from;
  settings.fog = inEngineTerms(engine, subject);
  settings.fog.from = from;
  settings.windowFog.reset();
  settings.engine = engine;
  settings.project.code = FogCode::BuiltIn;
  const std::vector<std::string> reasons = fitReasons(
      engineInfo(engine), subject.atmosphere.fog, asDrawnBy(engine, settings.fog, subject.project));
  return reasons.empty() ? "" : addSentence(reasons[0], "Its numbers are fitted to your picture.");
}

// Starts a trial, unless one is under way.
Visit::Trial& returnToFirstFog(Visit& visit) {
  Settings& settings = visit.now.settings;
  if (!isOnTrial(visit)) {
    visit.trial = {settings, settings,
                   settings.engine == Engine::None ? FogCode::BuiltIn : settings.project.code};
  }
  Visit::Trial& trial = *visit.trial;
  ToneMap& tonemap = trial.first.project.tonemap;
  if (settings.project.tonemap != trial.last.project.tonemap) tonemap = settings.project.tonemap;
  settings = withFogOf(settings, trial.first);
  settings.project.tonemap = tonemap;
  return trial;
}

// For fog that has just arrived, and so starts a new trial.
std::string pickAgain(Visit& visit, Engine engine, FogCode code) {
  visit.trial.reset();
  if (engine == visit.now.settings.engine) return {};
  return pickEngine(visit, engine, code == FogCode::DropIn ? std::optional(code) : std::nullopt);
}

}  // namespace

std::string pickEngine(Visit& visit, Engine engine, std::optional<FogCode> asked) {
  Settings& settings = visit.now.settings;
  const Settings before = settings;
  if (engine == before.engine && asked.value_or(before.project.code) == before.project.code) {
    return {};
  }
  auto& [first, last, wanted] = returnToFirstFog(visit);
  wanted = asked.value_or(wanted);

  const bool isAsAtFirst =
      engine == first.engine && (engine == Engine::None || wanted == first.project.code);
  if (!isAsAtFirst && paneFog(settings, 0).skyAffect > 0.5F) settings.sky = Sky::Full;

  std::string line;
  // Whoever asks for the built-in fog gets its best try.
  const char* lacked = asked == FogCode::BuiltIn ? nullptr : lackedBy(engine, asDrawn(settings));
  if (isAsAtFirst) {
    if (settings.fog != before.fog) line = "Your fog is back as it was.";
  } else if (engine != Engine::None && wanted == FogCode::BuiltIn && lacked == nullptr) {
    line = fitBuiltIn(settings, engine);
    line = addSentence(line, keepDrawable(settings));
  } else {
    settings = asDrawn(settings);
    settings.engine = engine;
    settings.project.code = engine == Engine::None ? FogCode::BuiltIn : FogCode::DropIn;
    if (engine != Engine::None && (wanted == FogCode::BuiltIn || uses(settings.fog, UsesMarch))) {
      line = takeDropIn(settings, lacked);
    } else if (settings.fog != before.fog) {
      line = "The fog is now as you last tuned it.";
    }
  }
  line = addSentence(line, dropLackedToneMap(settings));
  Settings picked = before;
  picked.engine = engine;
  // Without an engine, the kind of code is no news.
  picked.project.code =
      engine == Engine::None ? settings.project.code : asked.value_or(before.project.code);
  if (line.empty()) line = sayChanges("That also", picked, settings);
  last = settings;
  return line;
}

std::string pickScene(Visit& visit, Scene scene, float aspect) {
  Settings& settings = visit.now.settings;
  if (settings.lesson) {
    const std::string line = enterScene(visit, scene, aspect);
    return addSentence(line, keepDrawable(settings));
  }
  const Engine engine = settings.engine;
  FogCode code = settings.project.code;
  if (isOnTrial(visit)) {
    code = visit.trial->wanted;
    settings = withFogOf(settings, visit.trial->first);
  }
  const std::optional<Place> left = memoryOf(visit, scene, false);
  std::string line = enterScene(visit, scene, aspect);
  // The scene's fog is in the terms of the engine that it was left with, or of none.
  if (!visit.now.imported && !left) settings.engine = Engine::None;
  if (!visit.now.imported && left && left->settings.engine != settings.engine) {
    settings = withFogOf(settings, left->settings);
  }
  line = addSentence(line, pickAgain(visit, engine, code));
  return addSentence(line, keepDrawable(settings));
}

std::string pickNewLevel(Visit& visit, bool keepsFog, float aspect) {
  closeLesson(visit, aspect);
  for (const bool isImported : {false, true}) memoryOf(visit, Scene::Own, isImported).reset();
  if (visit.now.settings.scene != Scene::Own) return pickScene(visit, Scene::Own, aspect);
  const std::string line = renewLevel(visit, keepsFog, aspect);
  return addSentence(line, keepDrawable(visit.now.settings));
}

std::string pickLook(Visit& visit, const Look& look, float aspect) {
  Settings& settings = visit.now.settings;
  std::string line = settings.lesson ? "Picking a look closed the lessons." : "";
  closeLesson(visit, aspect);
  const Engine engine = settings.engine;
  FogCode code = settings.project.code;
  if (isOnTrial(visit)) {
    code = visit.trial->wanted;
    settings = withFogOf(settings, visit.trial->first);
  }
  line = addSentence(line, enterLook(visit, look, aspect));
  settings.engine = Engine::None;
  return addSentence(line, pickAgain(visit, engine, code));
}

std::string resetFog(Visit& visit, float aspect) {
  const Settings before = visit.now.settings;
  const bool keepsEngine = !before.lesson && !visit.now.imported;
  const FogCode code = isOnTrial(visit) ? visit.trial->wanted : before.project.code;
  reset(visit, aspect);
  return keepsEngine ? pickAgain(visit, before.engine, code) : "";
}

bool canKeepPicture(const Visit& visit) {
  const Settings& now = visit.now.settings;
  if (!isOnTrial(visit) || !isBuiltIn(now.engine, now.project)) return false;
  const Settings first = withFogOf(now, visit.trial->first);
  Fog fog = paneFog(first, 0);
  fog.stage = Stage::Fragment;
  return fog != paneFog(now, 0) || first.sky != now.sky;
}

bool isDropInKey(Key key) {
  return std::find(kDropInKeys.begin(), kDropInKeys.end(), key) != kDropInKeys.end();
}

Settings asDrawn(Settings settings) {
  if (!isBuiltIn(settings.engine, settings.project)) return settings;
  Settings drawn = settings;
  drawn.fog = asDrawnBy(settings.engine, settings.fog, settings.project);
  for (const Key key : kDropInKeys) setting(key).field.set(settings, setting(key).field.get(drawn));
  return settings;
}

std::string followDropInKey(Visit& visit, const Settings& before, Key key) {
  Settings& settings = visit.now.settings;
  const Setting& row = setting(key);
  const double value = row.field.get(settings);
  Settings from = before;
  // Straight back from a value that took the drop-in gives the engine's own fog again.
  const auto last = std::exchange(visit.dropIn, {});
  if (last && withFogOf(before, last->after) == before &&
      row.field.get(last->after) != row.field.get(asDrawn(last->before))) {
    from = withFogOf(before, last->before);
  }
  if (!isBuiltIn(from.engine, from.project)) return {};
  settings = from;
  row.field.set(settings, value);
  const bool leavesSky =
      settings.sky == Sky::Clear || settings.sky == from.sky || !sceneInfo(from.scene).outdoors;
  if (key == Key::Sky ? leavesSky : value == row.field.get(asDrawn(settings))) return {};
  settings = asDrawn(from);
  settings.project.code = FogCode::DropIn;
  row.field.set(settings, value);
  visit.dropIn = {from, settings};
  if (from != before) return {};
  if (key == Key::Curve && uses(settings.fog, UsesHeight)) {
    return takeDropIn(settings, "height fog");
  }
  if (row.kind != Kind::Choice) return takeDropIn(settings, row.label);
  return takeDropIn(settings, format("%s: %s", row.label, choiceAt(row, value).label).get());
}

std::string dropLackedToneMap(Settings& settings) {
  const EngineInfo& engine = engineInfo(settings.engine);
  ToneMap& tonemap = settings.project.tonemap;
  if (settings.engine == Engine::None || toneMapperOf(engine, tonemap) != nullptr) return {};
  return format("%s has no %s, so Tone mapper is now None.", engine.name,
                toneMapChoice(std::exchange(tonemap, ToneMap::None)).label)
      .get();
}

void keepBackgroundGiven(Settings& settings) {
  settings.backgroundAs = BackgroundAs::Screen;
  if (settings.background && !isBackgroundGiven(settings) &&
      paneFog(settings, 0).tone.mapsClearColour()) {
    settings.backgroundAs = BackgroundAs::Given;
  }
}

}  // namespace foglab
