#include <array>
#include <cmath>

#include "embedded/playcanvas-drop-in.js.h"
#include "engines/snippet.h"

namespace foglab {
namespace {

constexpr auto kPlayCanvasModes = std::to_array<EngineMode>(
    {{Curve::Linear, "LINEAR"}, {Curve::Exp, "EXP"}, {Curve::Exp2, "EXP2"}});

// CameraFrame's buffer rounds a fragment down, but may round a clear to the nearest step. This is
// just above the step below, or the nearest one, and so means the same either way.
glm::vec3 toPackedStep(glm::vec3 light, bool down) {
  for (int i = 0; i < 3; ++i) {
    const float steps = i == 2 ? 64 : 128;
    int exponent = 0;
    const float place = std::frexp(light[i] * 1.000001F, &exponent) * steps;
    if (place > 0) {
      light[i] = std::ldexp((std::floor(place + (down ? 0 : 0.5F)) + 0.2F) / steps, exponent);
    }
  }
  return light;
}

void writePlayCanvas(Snippet& out) {
  out.addTitle(
      "// PlayCanvas engine 2 (checked in 2.24), assuming clip planes @clipNear@ and @clipFar@");
  out.addMode("app.scene.fog.type = pc.FOG_NONE;\n",
              "app.scene.fog.type = pc.FOG_@mode@;\n"
              "app.scene.fog.start = @near@;\n"
              "app.scene.fog.end = @far@;\n",
              "app.scene.fog.type = pc.FOG_@mode@;\n"
              "app.scene.fog.density = @density@;\n");
  if (out.drawn.fog.curve != Curve::Off) {
    out.add("app.scene.fog.color = new pc.Color().fromString('#@fog@');\n");
  }
  if (out.hasSky) return;
  out.add("for (const camera of app.root.findComponents('camera')) {\n");
  if (out.project.post) {
    out.add("  // CameraFrame takes the clear colour as linear light.\n");
    const glm::vec3 light = toPackedStep(toLight(out.clearColour()), out.drawn.backgroundIsFog);
    out.addChannels("  camera.clearColor = new pc.Color(%s);\n", light);
  } else {
    out.add("  camera.clearColor = new pc.Color().fromString('#@clearColour@');\n");
  }
  out.add("}\n");
}

constexpr auto kPlayCanvasToneMappers = std::to_array<ToneMapper>({
    {ToneMap::None, ToneCurve::None},
    {ToneMap::Linear, ToneCurve::Linear},
    {ToneMap::Filmic, ToneCurve::Hable},
    {ToneMap::Hejl, ToneCurve::Hejl},
    {ToneMap::Aces, ToneCurve::Narkowicz},
    {ToneMap::Aces2, ToneCurve::BrightHill},
    {ToneMap::Agx, ToneCurve::Agx},
    {ToneMap::AgxPunchy, ToneCurve::PunchyAgx},
    {ToneMap::Neutral, ToneCurve::Neutral},
});

constexpr auto kPlayCanvasTargets = std::to_array<TargetInfo>({
    {.choice = {"playcanvas", "PlayCanvas", "PlayCanvas's built-in fog."},
     .fileName = "fog.js",
     .notes = {"Run it once the camera exists. An orthographic camera gets no fog."},
     .fadesGlows = true},
    {.choice = {"playcanvas-drop-in", "PlayCanvas drop-in",
                "The lab's whole fog, as a module with live settings."},
     .kind = CodeKind::DropIn,
     .fileName = "fog.js",
     .source = embedded::playcanvas_drop_in_js,
     .notes = {"It needs PlayCanvas 2.24 on WebGL 2. In XR, use the built-in fog.",
               "Sprites start without fog: set app.systems.sprite.defaultMaterial.useFog = true.",
               "A ShaderMaterial gets it by including fogPS and calling addFog. A camera with a "
               "fog of its own keeps that."},
     .fadesGlows = true},
});

}  // namespace

extern constexpr EngineInfo kPlayCanvas{
    .choice = {"playcanvas", "PlayCanvas",
               "PlayCanvas fogs by clip-space depth and mixes in linear light."},
    .modes = kPlayCanvasModes,
    .metric = Metric::Depth,
    .mix = Mix::Linear,
    .quirks = {.fromNearPlane = true},
    .toneMappers = kPlayCanvasToneMappers,
    .packsPost = true,
    .name = "PlayCanvas",
    .nearName = "start",
    .farName = "end",
    .densityName = "density",
    .colourName = "color",
    .postLabel = "CameraFrame",
    .targets = kPlayCanvasTargets,
    .write = writePlayCanvas,
    .keepsSkybox = true,
};

}  // namespace foglab
