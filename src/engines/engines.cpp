#include "engines/engines.h"

#include <algorithm>
#include <array>
#include <vector>

namespace foglab {

// The one list of engines. Each is described in the file of its name.
extern const EngineInfo kLab, kThree, kBabylon, kBabylonPbr, kPlayCanvas, kGodot, kUnity;

std::span<const EngineInfo> engines() {
  static const std::array all{kLab, kThree, kBabylon, kBabylonPbr, kPlayCanvas, kGodot, kUnity};
  return all;
}

namespace {

constexpr auto kToneMaps = std::to_array<ToneMapInfo>({
    {ToneMap::None, {"none", "None", "Your project shows colours as they are."}},
    {ToneMap::Aces, {"aces", "ACES", "Your project uses its engine's ACES tone mapping."}},
});
static_assert(followsEnum(kToneMaps));

// The curve itself if the engine has it, else the first mode that reads the same numbers.
Curve closestMode(const EngineInfo& engine, const Fog& fog) {
  if (fog.curve == Curve::Off || modeName(engine, fog.curve) != nullptr) return fog.curve;
  for (const EngineMode& mode : engine.modes) {
    if (uses({.curve = mode.curve}, UsesDensity) == uses(fog, UsesDensity)) return mode.curve;
  }
  return engine.modes.front().curve;
}

}  // namespace

std::span<const ToneMapInfo> toneMaps() { return kToneMaps; }

const EngineInfo& engineInfo(Engine engine) { return engines()[static_cast<std::size_t>(engine)]; }

Engine idOf(const EngineInfo& engine) { return static_cast<Engine>(&engine - engines().data()); }

std::span<const TargetInfo> targets() {
  static const std::vector<TargetInfo> all = [] {
    std::vector<TargetInfo> found;
    for (const EngineInfo& engine : engines()) {
      for (TargetInfo target : engine.targets) {
        target.id = static_cast<ExportTarget>(found.size());
        target.engine = idOf(engine);
        found.push_back(target);
      }
    }
    return found;
  }();
  return all;
}

const TargetInfo& targetInfo(ExportTarget target) {
  return targets()[static_cast<std::size_t>(target)];
}

ExportTarget firstTarget(Engine engine) {
  const auto isIts = [&](const TargetInfo& target) { return target.engine == engine; };
  return std::find_if(targets().begin(), targets().end(), isIts)->id;
}

const char* modeName(const EngineInfo& engine, Curve curve) {
  for (const EngineMode& mode : engine.modes) {
    if (mode.curve == curve) return mode.name;
  }
  return nullptr;
}

DrawnFog asDrawnBy(Engine engine, const Fog& fog, Project project) {
  DrawnFog drawn{fog};
  if (engine != Engine::None) {
    const EngineInfo& info = engineInfo(engine);
    drawn.curve = closestMode(info, fog);
    drawn.metric = info.metric;
    drawn.mix = project.post ? info.mixWithPost : info.mix;
    drawn.quirks = info.quirks;
    drawn.stage = Stage::Fragment;
    drawn.start = 0;
    if (!info.shapesRange || !uses(drawn, UsesRange)) drawn.ease = drawn.opacity = 1;
    if (!info.takesSkyColour) drawn.from = FogFrom::Colour;
    if (info.quirks.addedSun == 0) drawn.glow = 0;
    drawn.tone = project.tonemap == ToneMap::Aces ? info.aces : Tone{};
    if (project.post) drawn.tone.beforeFog = false;
    drawn.tone.packed = project.post && info.packsPost;
  }
  return withoutIgnored(drawn);
}

}  // namespace foglab
