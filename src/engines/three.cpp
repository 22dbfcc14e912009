#include <array>

#include "engines/syntax.h"
#include "engines/snippet.h"

namespace foglab {
namespace {

constexpr auto kThreeModes =
    std::to_array<EngineMode>({{Curve::Smoothstep, "Fog"}, {Curve::Exp2, "FogExp2"}});

void writeThree(Snippet& out) {
  out.addTitle("// three.js (checked in r187)");
  if (isEightBit(out.drawn.colour) || out.drawn.fog.curve == Curve::Off) {
    out.addMode("scene.fog = null;\n", "scene.fog = new THREE.Fog(0x@fog@, @near@, @far@);\n",
                "scene.fog = new THREE.FogExp2(0x@fog@, @density@);\n");
  } else {
    out.add("// This is linear light, chosen for how it shows after tone mapping.\n");
    out.addMode("", "scene.fog = new THREE.Fog(", "scene.fog = new THREE.FogExp2(");
    out.addChannels("new THREE.Color(%s), ", toLight({}, out.drawn.colour));
    out.addMode("", "@near@, @far@);\n", "@density@);\n");
  }
  if (out.hasSky) return;
  if (!out.drawn.fog.tone.mapsFog()) {
    out.add("scene.background = new THREE.Color(0x@background@);\n");
  } else if (out.drawn.backgroundIsFog) {
    out.add("scene.background = scene.fog.color.clone();\n");
  } else {
    out.addChannels("scene.background = new THREE.Color(%s);\n", toLight({}, out.background));
  }
}

constexpr auto kThreePatterns = std::to_array<Pattern>({
    {"new Fog(", Sets::RangeFog, true},
    {"new *.Fog(", Sets::RangeFog, true},
    {"THREE.Fog(", Sets::RangeFog, true},
    {"fog = Fog(", Sets::RangeFog, true},
    {"new FogExp2(", Sets::DensityFog, true},
    {"*.FogExp2(", Sets::DensityFog, true},
    {"fog = FogExp2(", Sets::DensityFog, true},
    {"scene.fog =", Sets::Cleared, true},
    {"fog.near =", Sets::Near},
    {"fog.far =", Sets::Far},
    {"fog.density =", Sets::Density},
    {"fog.color =", Sets::Colour},
    {"fog.color.", Sets::Colour},
    {"scene.background =", Sets::Background},
    // react-three-fiber
    {"<fog", Sets::RangeFog, true},
    {"<fogExp2", Sets::DensityFog, true},
    {"attach='background' args=", Sets::Background},
    // A-Frame
    {"fog=", Sets::StyleFog, true},
    {"setAttribute('fog',", Sets::StyleFog, true},
    {"material.fog =", Sets::Nothing},
    {"EffectComposer(", Sets::Post},
    {"<EffectComposer", Sets::Post},
    {"WebGPURenderer(", Sets::Post},
    {"= ACESFilmicToneMapping", Sets::Aces},
    {"= *.ACESFilmicToneMapping", Sets::Aces},
});
constexpr auto kAFrameModes =
    std::to_array<ModeName>({{"linear", Curve::Smoothstep}, {"exponential", Curve::Exp2}});
constexpr Syntax kThreeSyntax{
    .patterns = kThreePatterns,
    .modes = kAFrameModes,
    .near = 1,
    .far = 1000,
    .density = 0.00025F,
    .colour = {1, 1, 1},
    .linearChannels = true,
};

}  // namespace

constexpr EngineInfo kThree{
    .choice = {"three", "three.js",
               "three.js fogs by depth, and its near-to-far fog is a smoothstep."},
    .modes = kThreeModes,
    .metric = Metric::Depth,
    .mix = Mix::Srgb,
    .mixWithPost = Mix::Linear,
    .aces = {.curve = ToneCurve::Hill, .exposure = 1 / 0.6F, .beforeFog = true},
    .nearName = "near",
    .farName = "far",
    .densityName = "density",
    .colourName = "color",
    .postLabel = "EffectComposer or WebGPURenderer",
    .acesLabel = "ACESFilmicToneMapping",
    .builtIn = ExportTarget::Three,
    .exact = ExportTarget::ThreeExact,
    .write = writeThree,
    .notes = "A material with fog: false gets none, and nor does a ShaderMaterial by default.",
    .syntax = &kThreeSyntax,
};

}  // namespace foglab
