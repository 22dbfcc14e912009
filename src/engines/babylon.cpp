#include <array>

#include "embedded/babylon-drop-in.js.h"
#include "engines/snippet.h"

namespace foglab {
namespace {

constexpr auto kBabylonModes = std::to_array<EngineMode>(
    {{Curve::Linear, "LINEAR"}, {Curve::Exp, "EXP"}, {Curve::Exp2, "EXP2"}});

// It needs only `scene`, so that a bundle can do without the BABYLON namespace.
void writeBabylon(Snippet& out) {
  const Curve curve = out.drawn.fog.curve;
  out.addTitle("// Babylon.js (checked in 9.37)");
  out.addMode("scene.fogMode = 0; // Scene.FOGMODE_NONE\n",
              "scene.fogMode = 3; // Scene.FOGMODE_@mode@\n"
              "scene.fogStart = @near@;\n"
              "scene.fogEnd = @far@;\n",
              curve == Curve::Exp ? "scene.fogMode = 1; // Scene.FOGMODE_@mode@\n"
                                    "scene.fogDensity = @density@;\n"
                                  : "scene.fogMode = 2; // Scene.FOGMODE_@mode@\n"
                                    "scene.fogDensity = @density@;\n");
  if (curve != Curve::Off) {
    // Many projects use one object for the fog's colour and the clear colour.
    out.addChannels("scene.fogColor = scene.fogColor.clone().set(%s); // #@fog@\n",
                    out.drawn.colour);
  }
  if (out.hasSky) return;
  if (out.project.post) out.add("// The pipeline takes the clear colour as linear light.\n");
  out.addChannels(
      "scene.clearColor = scene.clearColor.clone().set(%s, 1);\n",
      out.project.post ? toLight(out.clearColour(), Encoding::Gamma) : out.clearColour());
}

constexpr auto kBabylonToneMappers = std::to_array<ToneMapper>({
    {ToneMap::None, ToneCurve::Linear},
    {ToneMap::Standard, ToneCurve::Exponential},
    {ToneMap::Aces, ToneCurve::Hill},
    {ToneMap::Neutral, ToneCurve::Neutral},
});

constexpr auto kBabylonTargets = std::to_array<TargetInfo>({
    {.choice = {"babylon", "Babylon", "Babylon's fog on StandardMaterial."},
     .fileName = "fog.js",
     .notes = {"PBRMaterial fogs differently, and has its own export.",
               "Give a skybox applyFog = false."}},
    {.choice = {"babylon-drop-in", "Babylon drop-in",
                "The lab's whole fog, as a module with live settings."},
     .kind = CodeKind::DropIn,
     .fileName = "fog.js",
     .source = embedded::babylon_drop_in_js,
     .notes =
         {"It needs Babylon 9 on WebGL 2, and leaves out NodeMaterial and a ShaderMaterial without "
          "Babylon's fog includes: give those the GLSL of Your own shader.",
          "A skybox must have infiniteDistance. Particles need applyFog = true; leave it off "
          "for additive ones, which would gain the fog's colour.",
          "Without a pipeline, Babylon does not tone map sprites and lines, nor their fog."}},
});
constexpr auto kBabylonPbrTargets = std::to_array<TargetInfo>({
    {.choice = {"babylon-pbr", "Babylon PBR", "Babylon's fog on PBRMaterial."},
     .fileName = "fog.js",
     .notes = {"Not for OpenPBRMaterial, whose fog is thinner.",
               "Give a skybox applyFog = false."}},
});

constexpr EngineInfo kBabylonStandard{
    .choice = {"babylon", "Babylon",
               "Babylon's StandardMaterial fogs by distance and mixes stored values."},
    .modes = kBabylonModes,
    .metric = Metric::Distance,
    .mix = Mix::Srgb,
    .toneMappers = kBabylonToneMappers,
    .encoding = Encoding::Gamma,
    .name = "Babylon",
    .variant = "StandardMaterial",
    .variantLabel = "Material",
    .nearName = "fogStart",
    .farName = "fogEnd",
    .densityName = "fogDensity",
    .colourName = "fogColor",
    .postLabel = "DefaultRenderingPipeline (HDR)",
    .targets = kBabylonTargets,
    .write = writeBabylon,
    .keepsSkybox = true,
};

constexpr EngineInfo withPbrMaterial(EngineInfo engine) {
  engine.choice = {
      "babylon-pbr", "Babylon PBR",
      "Babylon's PBRMaterial fogs by distance, raises 1 - F to 2.2 and mixes in linear light."};
  engine.mix = engine.mixWithPost = Mix::Linear;
  engine.quirks = {.mixEncoding = Encoding::Gamma, .transmittancePower = 2.2F};
  engine.targets = kBabylonPbrTargets;
  engine.variant = "PBRMaterial";
  return engine;
}

}  // namespace

extern constexpr EngineInfo kBabylon = kBabylonStandard;
extern constexpr EngineInfo kBabylonPbr = withPbrMaterial(kBabylonStandard);

}  // namespace foglab
