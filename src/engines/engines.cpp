#include "engines/engines.h"

#include <algorithm>
#include <array>
#include <vector>

#include "text/source.h"

namespace foglab {

// The one list of engines. Each is described in the file of its name.
// NOLINTNEXTLINE(readability-redundant-declaration): only where the folder is compiled as one file.
extern const EngineInfo kLab, kThree, kBabylon, kBabylonPbr, kPlayCanvas, kGodot, kUnity, kUnityUrp;

std::span<const EngineInfo> engines() {
  static const std::array all{kLab,        kThree, kBabylon, kBabylonPbr,
                              kPlayCanvas, kGodot, kUnity,   kUnityUrp};
  return all;
}

namespace {

constexpr auto kToneMaps = std::to_array<ToneMapInfo>({
    {ToneMap::None, {"none", "None", "Your project shows colours as they are."}},
    {ToneMap::Aces, {"aces", "ACES", "The engine's fit to ACES, with strong contrast."}},
    {ToneMap::Agx,
     {"agx", "AgX", "Soft contrast, in which bright colours pale and keep their hue."}},
    {ToneMap::Neutral,
     {"neutral", "Neutral", "Khronos's curve, which changes all but bright colours little."}},
    {ToneMap::Filmic, {"filmic", "Filmic", "John Hable's curve, with a toe and a shoulder."}},
    {ToneMap::Reinhard, {"reinhard", "Reinhard", "Eases each channel towards white."}},
    {ToneMap::Linear, {"linear", "Linear", "Multiplies the light by the exposure, and clips it."}},
    {ToneMap::Standard,
     {"standard", "Standard", "Babylon's own curve, which eases towards white."}},
    {ToneMap::Cineon, {"cineon", "Cineon", "A fit to film, with deep shadows."}},
    {ToneMap::Hejl, {"hejl", "Hejl", "A brighter filmic curve."}},
    {ToneMap::Aces2, {"aces2", "ACES2", "A closer fit to ACES, in which bright colours pale."}},
    {ToneMap::AgxPunchy, {"agx-punchy", "AgX Punchy", "AgX with more contrast and saturation."}},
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

Tone toneOf(const EngineInfo& engine, const Project& project) {
  const ToneMapper& mapper = toneMapperIn(idOf(engine), project);
  const bool packed = project.post && engine.packsPost;
  if (mapper.curve == ToneCurve::None ||
      (mapper.curve == ToneCurve::Linear && project.exposure == 1)) {
    return {.packed = packed};
  }
  const bool onCanvas = engine.postLabel != nullptr && !project.post;
  return {.curve = mapper.curve,
          .exposure = project.exposure,
          .white = mapper.white > 0 ? std::max(project.white.value_or(mapper.white), 1.0F) : 1,
          .encoding = engine.encoding,
          .beforeFog = onCanvas && engine.fogsAfterToneMapping,
          .inMaterials = onCanvas,
          .packed = packed};
}

}  // namespace

std::span<const ToneMapInfo> toneMaps() { return kToneMaps; }

const Choice& toneMapChoice(ToneMap tonemap) {
  return kToneMaps[static_cast<std::size_t>(tonemap)].choice;
}

const EngineInfo& engineInfo(Engine engine) { return engines()[static_cast<std::size_t>(engine)]; }

Engine idOf(const EngineInfo& engine) { return static_cast<Engine>(&engine - engines().data()); }

Engine engineNamed(std::string_view name) {
  for (const EngineInfo& engine : engines()) {
    if (name == engine.choice.name) return idOf(engine);
  }
  failOn("No engine is called", name);
}

bool areVariants(Engine a, Engine b) {
  return std::string_view(engineInfo(a).name) == engineInfo(b).name;
}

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

const ToneMapper* toneMapperOf(const EngineInfo& engine, ToneMap tonemap) {
  for (const ToneMapper& mapper : engine.toneMappers) {
    // An engine that always applies its exposure is linear with no tone mapping.
    const bool isLinear = tonemap == ToneMap::Linear && mapper.curve == ToneCurve::Linear;
    if (mapper.id == tonemap || isLinear) return &mapper;
  }
  return nullptr;
}

const ToneMapper& toneMapperIn(Engine engine, const Project& project) {
  const ToneMapper* named = toneMapperOf(engineInfo(engine), project.tonemap);
  return named != nullptr ? *named : engineInfo(engine).toneMappers[0];
}

bool isBuiltIn(Engine engine, const Project& project) {
  return engine != Engine::None && project.code == FogCode::BuiltIn;
}

DrawnFog asDrawnBy(Engine engine, Fog fog, const Project& project) {
  if (!isBuiltIn(engine, project) || !engineInfo(engine).affectsSky) fog.skyAffect = 0;
  if (engine == Engine::None) return withoutIgnored({fog});
  const EngineInfo& info = engineInfo(engine);
  DrawnFog drawn{fog, {}, toneOf(info, project)};
  drawn.stage = Stage::Fragment;
  if (project.code == FogCode::DropIn) {
    drawn.from = FogFrom::Colour;
    drawn.quirks.mixEncoding = info.encoding;
    drawn.skyBlend = project.post ? SkyBlend::InLight : SkyBlend::OnScreen;
    if (info.postLabel == nullptr) drawn.skyBlend = SkyBlend::AsSurfaces;
    return withoutIgnored(drawn);
  }
  drawn.curve = closestMode(info, fog);
  drawn.metric = info.metric;
  drawn.mix = project.post ? info.mixWithPost : info.mix;
  drawn.quirks = info.quirks;
  drawn.start = 0;
  if (!info.shapesRange || !uses(drawn, UsesRange)) drawn.ease = drawn.opacity = 1;
  if (!info.takesSkyColour) drawn.from = FogFrom::Colour;
  if (info.quirks.addedSun == 0) drawn.glow = 0;
  return withoutIgnored(drawn);
}

}  // namespace foglab
