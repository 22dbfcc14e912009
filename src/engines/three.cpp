#include <array>

#include "embedded/three-drop-in.js.h"
#include "embedded/three-exact.js.h"
#include "embedded/three-tsl-drop-in.js.h"
#include "embedded/three-tsl.js.h"
#include "engines/snippet.h"

namespace foglab {
namespace {

constexpr auto kThreeModes =
    std::to_array<EngineMode>({{Curve::Smoothstep, "Fog"}, {Curve::Exp2, "FogExp2"}});

void writeThree(Snippet& out) {
  out.addTitle("// three.js (checked in r187)");
  out.addMode("scene.fog = null;\n", "scene.fog = new THREE.Fog(0x@fog@, @near@, @far@);\n",
              "scene.fog = new THREE.FogExp2(0x@fog@, @density@);\n");
  if (!out.hasSky) out.add("scene.background = new THREE.Color(0x@clearColour@);\n");
}

constexpr auto kThreeToneMappers = std::to_array<ToneMapper>({
    {ToneMap::None, ToneCurve::None},
    {ToneMap::Linear, ToneCurve::Linear},
    {ToneMap::Reinhard, ToneCurve::Reinhard},
    {ToneMap::Cineon, ToneCurve::Cineon},
    {ToneMap::Aces, ToneCurve::BrightHill},
    {ToneMap::Agx, ToneCurve::Agx},
    {ToneMap::Neutral, ToneCurve::Neutral},
});

constexpr auto kThreeTargets = std::to_array<TargetInfo>({
    {.choice = {"three", "three.js", "three.js's built-in fog."},
     .fileName = "fog.js",
     .notes = {"A material with fog: false gets none, and nor does a ShaderMaterial by default."}},
    {.choice = {"three-drop-in", "three.js drop-in",
                "The lab's whole fog, as a module with live settings."},
     .kind = CodeKind::DropIn,
     .variant = "WebGL",
     .fileName = "fog.js",
     .source = embedded::three_drop_in_js,
     .notes = {"It fogs materials with fog: true; a ShaderMaterial also needs the four fog chunks. "
               "Raw shaders, and those that use vFogDepth or fogFactor, keep scene.fog.",
               "A material with its own onBeforeRender must call Material.prototype's from it.",
               "A half-float outputBufferType with tone mapping counts as post-processing. Under "
               "pmndrs postprocessing, name the tone mapper of its ToneMappingEffect, or none."},
     .fadesGlows = true},
    {.choice = {"three-tsl-drop-in", "three.js TSL drop-in",
                "The same for WebGPURenderer, as a fog node."},
     .kind = CodeKind::DropIn,
     .variant = "WebGPU",
     .fileName = "fog.js",
     .source = embedded::three_tsl_drop_in_js,
     .notes = {"It needs three.js r180 or later, and a material with fog: false gets none.",
               "A sky that is a mesh needs fog: false and depthWrite: false, as SkyMesh has.",
               "Any other opaque thing that writes no depth counts as sky where sky is behind it."},
     .fadesGlows = true,
     .needsPost = true},
    {.choice = {"three-exact", "three exact",
                "A patch of three.js's fog shader that draws the lab's fog."},
     .kind = CodeKind::ThreeChunks,
     .fileName = "fog.js",
     .source = embedded::three_exact_js,
     .notes = {"For WebGLRenderer. For WebGPURenderer, take the \"three TSL\" export."}},
    {.choice = {"three-tsl", "three TSL", "A fog node that draws the lab's fog in WebGPURenderer."},
     .kind = CodeKind::ThreeTsl,
     .fileName = "fog.js",
     .source = embedded::three_tsl_js,
     .notes = {"For WebGPURenderer, on either back end."}},
});

}  // namespace

extern constexpr EngineInfo kThree{
    .choice = {"three", "three.js",
               "three.js fogs by depth, and its near-to-far fog is a smoothstep."},
    .modes = kThreeModes,
    .metric = Metric::Depth,
    .mix = Mix::Srgb,
    .mixWithPost = Mix::Linear,
    .toneMappers = kThreeToneMappers,
    .fogsAfterToneMapping = true,
    .name = "three.js",
    .nearName = "near",
    .farName = "far",
    .densityName = "density",
    .colourName = "color",
    .postLabel = "EffectComposer or WebGPURenderer",
    .targets = kThreeTargets,
    .write = writeThree,
};

}  // namespace foglab
