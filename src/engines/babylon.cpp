#include <array>

#include "engines/export.h"
#include "fog/curves.h"

namespace foglab {
namespace {

constexpr auto kBabylonModes = std::to_array<EngineMode>(
    {{Curve::Linear, "LINEAR"}, {Curve::Exp, "EXP"}, {Curve::Exp2, "EXP2"}});

std::string babylonCode(const ExportSubject& drawn) {
  const Fog& fog = drawn.atmosphere.fog;
  std::string code = "scene.fogMode = BABYLON.Scene.FOGMODE_NONE;\n";
  if (fog.curve != Curve::Off) {
    code = "scene.fogMode = BABYLON.Scene.FOGMODE_@mode@;\n";
    code += uses(fog, UsesRange) ? "scene.fogStart = @near@;\nscene.fogEnd = @far@;\n"
                                 : "scene.fogDensity = @density@;\n";
    code += "scene.fogColor = BABYLON.Color3.FromHexString('#@fog@');\n";
  }
  return code += "scene.clearColor = BABYLON.Color4.FromHexString('#@background@ff');\n";
}

constexpr EngineInfo kBabylonStandard{
    .choice = {"babylon", "Babylon",
               "Babylon's StandardMaterial fogs by distance and mixes stored values."},
    .modes = kBabylonModes,
    .metric = Metric::Distance,
    .mix = Mix::Srgb,
    .nearName = "fogStart",
    .farName = "fogEnd",
    .densityName = "fogDensity",
    .colourName = "fogColor",
    .postLabel = "DefaultRenderingPipeline (HDR)",
    .acesLabel = "TONEMAPPING_ACES",
    .builtIn = ExportTarget::Babylon,
    .code = babylonCode,
    .notes = "For StandardMaterial.",
};

constexpr EngineInfo withPbrMaterial(EngineInfo engine) {
  engine.choice = {
      "babylon-pbr", "Babylon PBR",
      "Babylon's PBRMaterial fogs by distance, raises 1 - F to 2.2 and mixes in linear light."};
  engine.mix = Mix::Gamma;
  engine.transmittancePower = 2.2F;
  engine.builtIn = ExportTarget::BabylonPbr;
  engine.notes = "For PBRMaterial without tone mapping.";
  return engine;
}

}  // namespace

constexpr EngineInfo kBabylon = kBabylonStandard;
constexpr EngineInfo kBabylonPbr = withPbrMaterial(kBabylonStandard);

}  // namespace foglab
