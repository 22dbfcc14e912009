#include <array>

#include "engines/dialect.h"
#include "engines/shader.h"

namespace foglab {
namespace {

constexpr Dialect kGlsl{
    .subject = "applyFog()",
    .shaderCode = glslCode,
    .notes = "Call applyFog() last in the fragment shader, on the sRGB colour that it would write.",
};

constexpr Dialect kThree{
    .subject = "three.js",
    .rangeCode = "scene.fog = new THREE.Fog(0x@fog@, @near@, @far@);\n",
    .densityCode = "scene.fog = new THREE.FogExp2(0x@fog@, @density@);\n",
    .offCode = "scene.fog = null;\n",
    .backgroundCode = "scene.background = new THREE.Color(0x@background@);\n",
    .exactTarget = ExportTarget::ThreeExact,
    .notes = "For WebGLRenderer drawing straight to the canvas.",
};

constexpr Dialect kThreeExact{
    .subject = "The patch",
    .shaderCode = threePatchCode,
    .hasVertexStage = true,
    .notes = "Run it before the first render. For WebGLRenderer drawing straight to the canvas.",
};

constexpr Dialect babylon(const char* subject, const char* notes) {
  return {
      .subject = subject,
      .rangeCode =
          "scene.fogMode = BABYLON.Scene.FOGMODE_@mode@;\n"
          "scene.fogStart = @near@;\n"
          "scene.fogEnd = @far@;\n"
          "scene.fogColor = BABYLON.Color3.FromHexString('#@fog@');\n",
      .densityCode =
          "scene.fogMode = BABYLON.Scene.FOGMODE_@mode@;\n"
          "scene.fogDensity = @density@;\n"
          "scene.fogColor = BABYLON.Color3.FromHexString('#@fog@');\n",
      .offCode = "scene.fogMode = BABYLON.Scene.FOGMODE_NONE;\n",
      .backgroundCode = "scene.clearColor = BABYLON.Color4.FromHexString('#@background@ff');\n",
      .notes = notes,
  };
}
constexpr Dialect kBabylon = babylon("Babylon", "For StandardMaterial.");
constexpr Dialect kBabylonPbr = babylon("Babylon PBR", "For PBRMaterial without tone mapping.");

constexpr Dialect kPlayCanvas{
    .subject = "PlayCanvas",
    .rangeCode =
        "app.scene.fog.type = pc.FOG_@mode@;\n"
        "app.scene.fog.start = @near@;\n"
        "app.scene.fog.end = @far@;\n"
        "app.scene.fog.color = new pc.Color().fromString('#@fog@');\n",
    .densityCode =
        "app.scene.fog.type = pc.FOG_@mode@;\n"
        "app.scene.fog.density = @density@;\n"
        "app.scene.fog.color = new pc.Color().fromString('#@fog@');\n",
    .offCode = "app.scene.fog.type = pc.FOG_NONE;\n",
    .backgroundCode =
        "for (const camera of app.root.findComponents('camera')) {\n"
        "  // PlayCanvas measures fog from the near plane.\n"
        "  camera.nearClip = @clipNear@;\n"
        "  camera.farClip = @clipFar@;\n"
        "  camera.clearColor = new pc.Color().fromString('#@background@');\n"
        "}\n",
    .notes = "Run it once the camera exists. For a camera without tone mapping.",
};

constexpr auto kGodotModes =
    std::to_array<EngineMode>({{Curve::Smoothstep, "DEPTH"}, {Curve::Exp, "EXPONENTIAL"}});
constexpr EngineInfo kGodotFog{
    .modes = kGodotModes, .metric = Metric::Distance, .mix = Mix::Linear, .transmittancePower = 1};
constexpr Dialect kGodot{
    .subject = "Godot",
    .rangeCode =
        "environment.fog_enabled = true\n"
        "# The mode goes first: setting it resets fog_density.\n"
        "environment.fog_mode = Environment.FOG_MODE_@mode@\n"
        "environment.fog_density = 1.0\n"
        "environment.fog_depth_curve = 1.0\n"
        "environment.fog_depth_begin = @near@\n"
        "environment.fog_depth_end = @far@\n"
        "environment.fog_light_color = Color(\"#@fog@\")\n",
    .densityCode =
        "environment.fog_enabled = true\n"
        "# The mode goes first: setting it resets fog_density.\n"
        "environment.fog_mode = Environment.FOG_MODE_@mode@\n"
        "environment.fog_density = @density@\n"
        "environment.fog_light_color = Color(\"#@fog@\")\n",
    .offCode = "environment.fog_enabled = false\n",
    .backgroundCode =
        "environment.fog_sky_affect = 0.0\n"
        "environment.background_mode = Environment.BG_COLOR\n"
        "environment.background_color = Color(\"#@background@\")\n",
    .engine = &kGodotFog,
    .leastRange = 0.001F,
    .notes = "For a WorldEnvironment's script, with the Forward+ renderer and linear tone mapping.",
};

constexpr auto kUnityModes = std::to_array<EngineMode>(
    {{Curve::Linear, "Linear"}, {Curve::Exp, "Exponential"}, {Curve::Exp2, "ExponentialSquared"}});
constexpr EngineInfo kUnityFog{
    .modes = kUnityModes, .metric = Metric::ClipDepth, .mix = Mix::Linear, .transmittancePower = 1};
constexpr Dialect kUnity{
    .subject = "Unity",
    .rangeCode =
        "RenderSettings.fog = true;\n"
        "RenderSettings.fogMode = FogMode.@mode@;\n"
        "RenderSettings.fogStartDistance = @near@f;\n"
        "RenderSettings.fogEndDistance = @far@f;\n"
        "RenderSettings.fogColor = new Color32(@fogBytes@, 255);\n",
    .densityCode =
        "RenderSettings.fog = true;\n"
        "RenderSettings.fogMode = FogMode.@mode@;\n"
        "RenderSettings.fogDensity = @density@f;\n"
        "RenderSettings.fogColor = new Color32(@fogBytes@, 255);\n",
    .offCode = "RenderSettings.fog = false;\n",
    .backgroundCode =
        "// Unity measures fog from the near plane.\n"
        "Camera.main.nearClipPlane = @clipNear@f;\n"
        "Camera.main.farClipPlane = @clipFar@f;\n"
        "Camera.main.clearFlags = CameraClearFlags.SolidColor;\n"
        "Camera.main.backgroundColor = new Color32(@backgroundBytes@, 255);\n",
    .engine = &kUnityFog,
    .notes = "For URP or the built-in pipeline, in the Linear colour space.",
};

constexpr auto kTargets = std::to_array<ExportTargetInfo>({
    {{"glsl", "GLSL", "The lab's own shader functions, with your values baked in."},
     true,
     false,
     &kGlsl},
    {{"three", "three.js", "three.js's built-in fog, fitted to this picture."},
     true,
     true,
     &kThree},
    {{"three-exact", "three exact", "A patch of three.js's fog shader that draws the lab's fog."},
     true,
     false,
     &kThreeExact},
    {{"babylon", "Babylon", "Babylon's fog on StandardMaterial, fitted to this picture."},
     true,
     true,
     &kBabylon},
    {{"babylon-pbr", "Babylon PBR", "Babylon's fog on PBRMaterial, fitted to this picture."},
     true,
     true,
     &kBabylonPbr},
    {{"playcanvas", "PlayCanvas", "PlayCanvas's built-in fog, fitted to this picture."},
     true,
     true,
     &kPlayCanvas},
    {{"godot", "Godot 4", "Godot's built-in fog, fitted: from its source, not rendered."},
     false,
     true,
     &kGodot},
    {{"unity", "Unity", "Unity's built-in fog, fitted: from its source, not rendered."},
     false,
     true,
     &kUnity},
});

}  // namespace

std::span<const ExportTargetInfo> targets() { return kTargets; }

const ExportTargetInfo& targetInfo(ExportTarget target) {
  return kTargets[static_cast<std::size_t>(target)];
}

const EngineInfo* engineOf(const ExportTargetInfo& target) {
  for (const EngineInfo& engine : engines()) {
    if (std::string_view(engine.choice.name) == target.choice.name) return &engine;
  }
  return target.dialect->engine;
}

}  // namespace foglab
