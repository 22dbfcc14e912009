#include <array>

#include "embedded/unity-drop-in.hlsl.h"
#include "engines/snippet.h"
#include "text/format.h"

namespace foglab {
namespace {

constexpr auto kUnityModes = std::to_array<EngineMode>(
    {{Curve::Linear, "Linear"}, {Curve::Exp, "Exponential"}, {Curve::Exp2, "ExponentialSquared"}});

void writeUnity(Snippet& out) {
  out.addTitle(
      "// Unity (no version tested), Linear colour space, assuming clip planes @clipNear@ and "
      "@clipFar@");
  out.addMode(
      "// Window > Rendering > Lighting > Environment: Fog off.\n"
      "RenderSettings.fog = false;\n",
      "// Window > Rendering > Lighting > Environment: Fog on, Color #@fog@,\n"
      "// Mode Linear, Start @near@, End @far@.\n"
      "RenderSettings.fog = true;\n"
      "RenderSettings.fogMode = FogMode.@mode@;\n"
      "RenderSettings.fogStartDistance = @near@f;\n"
      "RenderSettings.fogEndDistance = @far@f;\n"
      "RenderSettings.fogColor = new Color32(@fogBytes@, 255);\n",
      "// Window > Rendering > Lighting > Environment: Fog on, Color #@fog@,\n"
      "// Mode @mode@, Density @density@.\n"
      "RenderSettings.fog = true;\n"
      "RenderSettings.fogMode = FogMode.@mode@;\n"
      "RenderSettings.fogDensity = @density@f;\n"
      "RenderSettings.fogColor = new Color32(@fogBytes@, 255);\n");
  if (out.hasSky) return;
  const unsigned hex = toColour(out.clearColour()).hex;
  out.add("Camera.main.clearFlags = CameraClearFlags.SolidColor;\n");
  out.add(format("Camera.main.backgroundColor = new Color32(%u, %u, %u, 255);\n", hex >> 16U,
                 (hex >> 8U) & 255U, hex & 255U)
              .get());
}

constexpr const char* kNeverRun =
    "We have not run this in Unity: the formula comes from reading its shaders, and its ACES is "
    "approximated.";
constexpr const char* kStripped =
    "A build strips the fog modes that no scene uses, so set this one in the Lighting window too.";

// URP's ACES, without the small glow, red and surround corrections round it.
constexpr auto kUnityToneMappers = std::to_array<ToneMapper>({
    {ToneMap::None, ToneCurve::Linear},
    {ToneMap::Aces, ToneCurve::Hill},
});

constexpr auto kUnityTargets = std::to_array<TargetInfo>({
    {.choice = {"unity", "Unity", "The fog of Unity's built-in pipeline, never run in Unity."},
     .fileName = "Fog.cs",
     .notes =
         {kNeverRun, kStripped,
          "On mobile this pipeline fogs each vertex. The deferred path needs other settings."}},
    {.choice = {"unity-drop-in", "Unity HLSL",
                "The lab's whole fog, as an include for your shaders."},
     .kind = CodeKind::DropIn,
     .fileName = "Fog.hlsl",
     .source = embedded::unity_drop_in_hlsl,
     .notes = {"We have not run this in Unity, only compiled it against stand-ins for Unity's "
               "variables; its ACES is approximated.",
               "Unity's own shaders, such as Standard and Lit, do not call it: fog copies of them.",
               "A Lit Shader Graph is lit after the graph, so use it in Unlit ones. HDRP needs "
               "other code."},
     .isInclude = true,
     .language = ShadingLanguage::Hlsl},
});

constexpr auto kUrpTargets = std::to_array<TargetInfo>({
    {.choice = {"unity-urp", "Unity URP", "The fog of Unity's URP, never run in Unity."},
     .fileName = "Fog.cs",
     .notes = {kNeverRun, kStripped, "HDRP needs other settings."}},
});

constexpr EngineInfo kUnityBuiltIn{
    .choice = {"unity", "Unity",
               "Unity fogs by clip-space depth in linear light, going by its shaders."},
    .modes = kUnityModes,
    .metric = Metric::Depth,
    .mix = Mix::Linear,
    .quirks = {.fromNearPlane = true},
    .leastRange = 0.001F,
    .toneMappers = kUnityToneMappers,
    .name = "Unity",
    .variant = "Built-in",
    .variantLabel = "Pipeline",
    .nearName = "Start",
    .farName = "End",
    .densityName = "Density",
    .colourName = "Color",
    .targets = kUnityTargets,
    .write = writeUnity,
};

constexpr EngineInfo withUrp(EngineInfo engine) {
  engine.choice = {"unity-urp", "Unity URP",
                   "Unity's URP fogs by clip-space depth in linear light, and its Exp is thinner."};
  engine.variant = "URP";
  // Its Exp takes the constant that is meant for Exp2, so the density counts sqrt(ln 2) times.
  engine.quirks.expPower = 0.8325546F;
  engine.targets = kUrpTargets;
  return engine;
}

}  // namespace

extern constexpr EngineInfo kUnity = kUnityBuiltIn;
extern constexpr EngineInfo kUnityUrp = withUrp(kUnityBuiltIn);

}  // namespace foglab
