#include "engines/engines.h"

#include <array>

#include "fog/curves.h"

namespace foglab {
namespace {

constexpr auto kThreeModes =
    std::to_array<EngineMode>({{Curve::Smoothstep, "Fog"}, {Curve::Exp2, "FogExp2"}});
constexpr auto kClassicModes = std::to_array<EngineMode>(
    {{Curve::Linear, "LINEAR"}, {Curve::Exp, "EXP"}, {Curve::Exp2, "EXP2"}});

constexpr auto kEngines = std::to_array<EngineInfo>({
    {{"none", "Fog Lab", "The fog exactly as you set it."}},
    {{"three", "three.js", "three.js fogs by depth, and its near-to-far fog is a smoothstep."},
     kThreeModes,
     Metric::Depth,
     Mix::Srgb,
     1,
     "near",
     "far",
     "density",
     "color"},
    {{"babylon", "Babylon", "Babylon's StandardMaterial fogs by distance and mixes stored values."},
     kClassicModes,
     Metric::Distance,
     Mix::Srgb,
     1,
     "fogStart",
     "fogEnd",
     "fogDensity",
     "fogColor"},
    {{"babylon-pbr", "Babylon PBR",
      "Babylon's PBRMaterial fogs by distance, raises 1 - F to 2.2 and mixes in linear light."},
     kClassicModes,
     Metric::Distance,
     Mix::Gamma,
     2.2F,
     "fogStart",
     "fogEnd",
     "fogDensity",
     "fogColor"},
    {{"playcanvas", "PlayCanvas", "PlayCanvas fogs by clip-space depth and mixes in linear light."},
     kClassicModes,
     Metric::ClipDepth,
     Mix::Linear,
     1,
     "start",
     "end",
     "density",
     "color"},
});

// The curve itself if the engine has it, else the first mode that reads the same numbers.
Curve closestMode(const EngineInfo& engine, const Fog& fog) {
  if (fog.curve == Curve::Off) return Curve::Off;
  for (const EngineMode& mode : engine.modes) {
    if (mode.curve == fog.curve) return mode.curve;
  }
  for (const EngineMode& mode : engine.modes) {
    if (uses({.curve = mode.curve}, UsesDensity) == uses(fog, UsesDensity)) return mode.curve;
  }
  return engine.modes.front().curve;
}

}  // namespace

std::span<const EngineInfo> engines() { return kEngines; }

const EngineInfo& engineInfo(Engine engine) { return kEngines[static_cast<std::size_t>(engine)]; }

Fog asDrawnBy(Engine engine, const Fog& fog) {
  Fog drawn = fog;
  if (engine != Engine::None) {
    const EngineInfo& info = engineInfo(engine);
    drawn.curve = closestMode(info, fog);
    drawn.metric = info.metric;
    drawn.mix = info.mix;
    drawn.transmittancePower = info.transmittancePower;
    drawn.stage = Stage::Fragment;
    drawn.glow = 0;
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
