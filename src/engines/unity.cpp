#include <array>

#include "engines/export.h"
#include "fog/curves.h"

namespace foglab {
namespace {

constexpr auto kUnityModes = std::to_array<EngineMode>(
    {{Curve::Linear, "Linear"}, {Curve::Exp, "Exponential"}, {Curve::Exp2, "ExponentialSquared"}});

std::string unityCode(const ExportSubject& drawn) {
  const Fog& fog = drawn.atmosphere.fog;
  std::string code = "RenderSettings.fog = false;\n";
  if (fog.curve != Curve::Off) {
    code = "RenderSettings.fog = true;\nRenderSettings.fogMode = FogMode.@mode@;\n";
    code += uses(fog, UsesRange) ? "RenderSettings.fogStartDistance = @near@f;\n"
                                   "RenderSettings.fogEndDistance = @far@f;\n"
                                 : "RenderSettings.fogDensity = @density@f;\n";
    code += "RenderSettings.fogColor = new Color32(@fogBytes@, 255);\n";
  }
  return code +=
         "Camera.main.clearFlags = CameraClearFlags.SolidColor;\n"
         "Camera.main.backgroundColor = new Color32(@backgroundBytes@, 255);\n";
}

}  // namespace

constexpr EngineInfo kUnity{
    .choice = {"unity", "Unity",
               "Unity fogs by clip-space depth in linear light, going by its shaders."},
    .modes = kUnityModes,
    .metric = Metric::ClipDepth,
    .mix = Mix::Linear,
    .nearName = "Start",
    .farName = "End",
    .densityName = "Density",
    .colourName = "Color",
    .acesLabel = "Tonemapping: ACES",
    .builtIn = ExportTarget::Unity,
    .code = unityCode,
    .notes =
        "We have not run this in Unity: the formula comes from reading its shaders. For URP or the "
        "built-in pipeline, in the Linear colour space.",
};

}  // namespace foglab
