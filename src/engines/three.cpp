#include <array>

#include "engines/snippet.h"
#include "engines/syntax.h"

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
    out.addChannels("new THREE.Color(%s), ", toLight(out.drawn.colour));
    out.addMode("", "@near@, @far@);\n", "@density@);\n");
  }
  if (out.hasSky) return;
  if (!out.drawn.fog.tone.mapsFog()) {
    out.add("scene.background = new THREE.Color(0x@background@);\n");
  } else if (out.drawn.backgroundIsFog) {
    out.add("scene.background = scene.fog.color.clone();\n");
  } else {
    out.addChannels("scene.background = new THREE.Color(%s);\n", toLight(out.background));
  }
}

constexpr auto kThreePatterns = std::to_array<Pattern>({
    {"new Fog(", Meaning::RangeFog, true},
    {"new *.Fog(", Meaning::RangeFog, true},
    {"THREE.Fog(", Meaning::RangeFog, true},
    {"fog = Fog(", Meaning::RangeFog, true},
    {"new FogExp2(", Meaning::DensityFog, true},
    {"*.FogExp2(", Meaning::DensityFog, true},
    {"fog = FogExp2(", Meaning::DensityFog, true},
    {"scene.fog =", Meaning::Cleared, true},
    {"fog.near =", Meaning::Near},
    {"fog.far =", Meaning::Far},
    {"fog.density =", Meaning::Density},
    {"fog.color =", Meaning::Colour},
    {"fog.color.", Meaning::Colour},
    {"scene.background =", Meaning::Background},
    // react-three-fiber
    {"<fog", Meaning::RangeFog, true},
    {"<fogExp2", Meaning::DensityFog, true},
    {"attach='background' args=", Meaning::Background},
    // A-Frame
    {"fog=", Meaning::StyleFog, true},
    {"setAttribute('fog',", Meaning::StyleFog, true},
    {"material.fog =", Meaning::Nothing},
    {"EffectComposer(", Meaning::Post},
    {"<EffectComposer", Meaning::Post},
    {"WebGPURenderer(", Meaning::Post},
    {"= ACESFilmicToneMapping", Meaning::Aces},
    {"= *.ACESFilmicToneMapping", Meaning::Aces},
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

constexpr auto kThreeTargets = std::to_array<TargetInfo>({
    {{"three", "three.js", "three.js's built-in fog, fitted to this picture."}},
    {{"three-exact", "three exact", "A patch of three.js's fog shader that draws the lab's fog."},
     CodeKind::ThreeChunks,
     "For WebGLRenderer"},
    {{"three-tsl", "three TSL", "A fog node that draws the lab's fog in WebGPURenderer."},
     CodeKind::ThreeTsl,
     "For WebGPURenderer"},
});

}  // namespace

extern constexpr EngineInfo kThree{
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
    .targets = kThreeTargets,
    .write = writeThree,
    .notes = "A material with fog: false gets none, and nor does a ShaderMaterial by default.",
    .syntax = &kThreeSyntax,
};

}  // namespace foglab
