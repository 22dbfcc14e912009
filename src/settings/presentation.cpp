#include "settings/presentation.h"

#include "fog/curves.h"
#include "settings/choices.h"
#include "settings/engine_pick.h"
#include "settings/panes.h"
#include "settings/values.h"
#include "world/daylight.h"

namespace foglab {
namespace {

struct Hint {
  Key named;
  Key meant;
  const char* text;
};
constexpr auto kHints = std::to_array<Hint>({
    {Key::Near, Key::Start,
     "This curve does not read near. For a clear foreground, set start, under Details."},
    {Key::Exponent, Key::Ease,
     "This curve does not read exponent. To bend its ramp, set ease, under Details."},
    {Key::Amount, Key::Opacity,
     "This curve does not read amount. To limit what it hides, set opacity, under Details."},
});

bool isEngineCurve(const Setting& setting, const Settings& settings) {
  return isBuiltIn(settings.engine, settings.project) && setting.id == Key::Curve;
}

}  // namespace

bool isOffered(const Setting& setting, const Settings& settings) {
  const Key key = setting.id;
  if (key == Key::Near || key == Key::Far || key == Key::Density || applies(setting, settings)) {
    return true;
  }
  Settings dropIn = settings;
  dropIn.project.code = FogCode::DropIn;
  return isDropInKey(key) && applies(setting, dropIn);
}

const char* labelOf(const Setting& setting, const Settings& settings) {
  if (!isBuiltIn(settings.engine, settings.project)) return setting.label;
  const EngineInfo& engine = engineInfo(settings.engine);
  switch (setting.id) {
    case Key::Near:
      return engine.nearName;
    case Key::Far:
      return engine.farName;
    case Key::Density:
      return engine.densityName;
    case Key::FogColour:
      return engine.colourName;
    case Key::Curve:
      return "Mode";
    default:
      return setting.label;
  }
}

bool controlHoldsLitColour(const Settings& settings) {
  return settings.engine != Engine::None && settings.fogFollowsLight &&
         sceneInfo(settings.scene).outdoors;
}

double controlValue(const Setting& setting, const Settings& settings) {
  if (isDropInKey(setting.id)) return setting.field.get(asDrawn(settings));
  if (setting.id == Key::White && applies(setting, settings)) {
    return settings.project.white.value_or(toneMapperIn(settings.engine, settings.project).white);
  }
  if (setting.id == Key::Tonemap && applies(setting, settings)) {
    return static_cast<double>(toneMapperIn(settings.engine, settings.project).id);
  }
  if (setting.id == Key::FogColour && controlHoldsLitColour(settings)) {
    return toColour(litFogColour(toRgb(settings.fog.colour), daylightAt(settings.hour))).hex;
  }
  return setting.field.get(settings);
}

const char* captionOf(const Settings& settings) {
  if (isBuiltIn(settings.engine, settings.project)) return engineInfo(settings.engine).choice.help;
  const SceneInfo& scene = sceneInfo(settings.scene);
  if (scene.captionNeedsMetric && !uses(settings.fog, UsesMetric)) {
    return curveInfo(settings.fog.curve).choice.help;
  }
  const bool byDistance = settings.fog.metric == Metric::Distance;
  return byDistance && scene.distanceCaption != nullptr ? scene.distanceCaption : scene.choice.help;
}

const char* hintFor(Key named, const Settings& settings) {
  for (const Hint& hint : kHints) {
    const Setting& meant = setting(hint.meant);
    if (hint.named == named && !applies(setting(named), settings) && applies(meant, settings) &&
        meant.field.get(settings) == meant.field.get({})) {
      return hint.text;
    }
  }
  return nullptr;
}

const char* choiceLabel(const Setting& setting, const Settings& settings, double value) {
  const EngineInfo& engine = engineInfo(settings.engine);
  const char* own = choiceAt(setting, value).label;
  if (setting.id == Key::Tonemap && applies(setting, settings)) {
    const ToneMapper* mapper = toneMapperOf(engine, static_cast<ToneMap>(static_cast<int>(value)));
    return mapper != nullptr && static_cast<double>(mapper->id) == value ? own : nullptr;
  }
  if (!isEngineCurve(setting, settings) || value == static_cast<double>(Curve::Off)) return own;
  return modeName(engine, static_cast<Curve>(static_cast<int>(value)));
}

std::string sayChanges(const char* subject, const Settings& before, const Settings& after) {
  Messages changes;
  for (const Setting& row : settingsTable()) {
    const double value = row.field.get(after);
    if (row.derived || value == row.field.get(before)) continue;
    std::string text =
        row.kind == Kind::Choice ? choiceAt(row, value).label : writeValue(row, after);
    if (row.kind == Kind::Toggle) text = value != 0 ? "on" : "off";
    changes.push_back(labelOf(row, after) + (" to " + text));
  }
  return changes.empty() ? "" : subject + (" set " + listOf(changes, " and ") + ".");
}

ShortText paneLabel(const Settings& settings, int pane) {
  if (const auto fit = settings.variants[0].fit; fit && pane < 2) {
    return pane == 0 ? format("Original") : format("%s, exported", targetInfo(*fit).choice.label);
  }
  const auto differs = [&](auto Variant::*part) {
    for (int other = 1; other < paneCount(settings); ++other) {
      if (settings.variants[other - 1].*part) return true;
    }
    return false;
  };
  ShortText label;
  const auto add = [&](const char* part, const char* suffix = "") {
    label = format("%s%s%s%s", label.get(), *label.get() != '\0' ? " · " : "", part, suffix);
  };
  const DrawnFog fog = paneFog(settings, pane);
  const Engine engine = paneEngine(settings, pane);
  if (differs(&Variant::engine)) add(engineInfo(engine).choice.label);
  if (differs(&Variant::curve)) add(curveInfo(fog.curve).choice.label);
  if (engine == Engine::None) {
    if (differs(&Variant::metric)) add(kMetrics[static_cast<std::size_t>(fog.metric)].label);
    if (differs(&Variant::stage)) add(kStages[static_cast<std::size_t>(fog.stage)].label);
    if (differs(&Variant::mix)) add(kMixes[static_cast<std::size_t>(fog.mix)].label, " mix");
  }
  if (*label.get() == '\0') add(curveInfo(fog.curve).choice.label);
  return label;
}

}  // namespace foglab
