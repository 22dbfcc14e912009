#include "engines/engines.h"

#include <array>

#include "fog/curves.h"

namespace foglab {
namespace {

constexpr EngineInfo kNoEngine{.choice = {"none", "Fog Lab", "The fog exactly as you set it."}};

constexpr auto kEngines = std::to_array<EngineRow>({
    {Engine::None, kNoEngine},
    {Engine::Three, kThree},
    {Engine::Babylon, kBabylon},
    {Engine::BabylonPbr, kBabylonPbr},
    {Engine::PlayCanvas, kPlayCanvas},
    {Engine::Godot, kGodot},
    {Engine::Unity, kUnity},
});
static_assert(followsEnum(kEngines));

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

std::span<const EngineRow> engines() { return kEngines; }

std::span<const ToneMapInfo> toneMaps() { return kToneMaps; }

const EngineInfo& engineInfo(Engine engine) {
  return kEngines[static_cast<std::size_t>(engine)].info;
}

const char* modeName(const EngineInfo& engine, Curve curve) {
  for (const EngineMode& mode : engine.modes) {
    if (mode.curve == curve) return mode.name;
  }
  return nullptr;
}

Fog asDrawnBy(Engine engine, const Fog& fog, Project project) {
  Fog drawn = fog;
  if (engine != Engine::None) {
    const EngineInfo& info = engineInfo(engine);
    drawn.curve = closestMode(info, fog);
    drawn.metric = info.metric;
    drawn.mix = project.post ? info.mixWithPost : info.mix;
    drawn.transmittancePower = info.transmittancePower;
    drawn.stage = Stage::Fragment;
    drawn.start = 0;
    if (!info.shapesRange || !uses(drawn, UsesRange)) drawn.ease = drawn.opacity = 1;
    if (!info.takesSkyColour) drawn.from = FogFrom::Colour;
    drawn.addedSun = info.addedSun;
    if (info.addedSun == 0) drawn.glow = 0;
    drawn.tone = project.tonemap == ToneMap::Aces ? info.aces : Tone{};
    if (project.post) drawn.tone.beforeFog = false;
    drawn.tone.packed = project.post && info.packsPost;
  }
  if (drawn.curve == Curve::Off) drawn.glow = 0;
  if (uses(drawn, UsesHeight)) drawn.metric = Metric::Distance;
  if (uses(drawn, UsesMarch)) {
    drawn.stage = Stage::Fragment;
  } else {
    drawn.noise = drawn.anisotropy = 0;
    drawn.shadows = false;
  }
  return drawn;
}

}  // namespace foglab
