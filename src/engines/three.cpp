#include <array>

#include "engines/export.h"
#include "fog/curves.h"

namespace foglab {
namespace {

constexpr auto kThreeModes =
    std::to_array<EngineMode>({{Curve::Smoothstep, "Fog"}, {Curve::Exp2, "FogExp2"}});

std::string threeCode(const ExportSubject& drawn) {
  const Fog& fog = drawn.atmosphere.fog;
  std::string code = "scene.fog = null;\n";
  if (uses(fog, UsesRange)) code = "scene.fog = new THREE.Fog(0x@fog@, @near@, @far@);\n";
  if (uses(fog, UsesDensity)) code = "scene.fog = new THREE.FogExp2(0x@fog@, @density@);\n";
  return code += "scene.background = new THREE.Color(0x@background@);\n";
}

}  // namespace

constexpr EngineInfo kThree{
    .choice = {"three", "three.js",
               "three.js fogs by depth, and its near-to-far fog is a smoothstep."},
    .modes = kThreeModes,
    .metric = Metric::Depth,
    .mix = Mix::Srgb,
    .nearName = "near",
    .farName = "far",
    .densityName = "density",
    .colourName = "color",
    .postLabel = "EffectComposer or WebGPURenderer",
    .acesLabel = "ACESFilmicToneMapping",
    .builtIn = ExportTarget::Three,
    .exact = ExportTarget::ThreeExact,
    .exactWithPost = ExportTarget::ThreeExact,
    .code = threeCode,
    .notes = "For WebGLRenderer drawing straight to the canvas.",
};

}  // namespace foglab
