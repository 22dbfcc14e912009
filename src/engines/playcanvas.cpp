#include <array>

#include "engines/export.h"
#include "fog/curves.h"

namespace foglab {
namespace {

constexpr auto kPlayCanvasModes = std::to_array<EngineMode>(
    {{Curve::Linear, "LINEAR"}, {Curve::Exp, "EXP"}, {Curve::Exp2, "EXP2"}});

std::string playCanvasCode(const ExportSubject& drawn) {
  const Fog& fog = drawn.atmosphere.fog;
  std::string code = "app.scene.fog.type = pc.FOG_NONE;\n";
  if (fog.curve != Curve::Off) {
    code = "app.scene.fog.type = pc.FOG_@mode@;\n";
    code += uses(fog, UsesRange) ? "app.scene.fog.start = @near@;\napp.scene.fog.end = @far@;\n"
                                 : "app.scene.fog.density = @density@;\n";
    code += "app.scene.fog.color = new pc.Color().fromString('#@fog@');\n";
  }
  return code +=
         "for (const camera of app.root.findComponents('camera')) {\n"
         "  camera.clearColor = new pc.Color().fromString('#@background@');\n"
         "}\n";
}

}  // namespace

constexpr EngineInfo kPlayCanvas{
    .choice = {"playcanvas", "PlayCanvas",
               "PlayCanvas fogs by clip-space depth and mixes in linear light."},
    .modes = kPlayCanvasModes,
    .metric = Metric::ClipDepth,
    .mix = Mix::Linear,
    .nearName = "start",
    .farName = "end",
    .densityName = "density",
    .colourName = "color",
    .postLabel = "CameraFrame",
    .acesLabel = "TONEMAP_ACES",
    .builtIn = ExportTarget::PlayCanvas,
    .code = playCanvasCode,
    .notes = "Run it once the camera exists. For a camera without tone mapping.",
};

}  // namespace foglab
