#include <array>
#include <numbers>

#include "embedded/godot-drop-in.gd.h"
#include "engines/snippet.h"
#include "text/format.h"

namespace foglab {
namespace {

constexpr auto kGodotModes =
    std::to_array<EngineMode>({{Curve::Smoothstep, "DEPTH"}, {Curve::Exp, "EXPONENTIAL"}});

// Under fog, 4.6 draws BG_COLOR wrong in every renderer, and a flat sky would change the ambient
// light. An empty canvas shows the project's clear colour, which is never fogged.
constexpr const char* kGodotBackground =
    "# The background also lights the scene, so keep that light as it is.\n"
    "var had_sky = environment.background_mode == Environment.BG_SKY\n"
    "var had_colour = environment.background_mode == Environment.BG_COLOR\n"
    "if had_sky and environment.reflected_light_source == Environment.REFLECTION_SOURCE_BG:\n"
    "\tenvironment.reflected_light_source = Environment.REFLECTION_SOURCE_SKY\n"
    "if environment.ambient_light_source == Environment.AMBIENT_SOURCE_BG:\n"
    "\tenvironment.ambient_light_source = Environment.AMBIENT_SOURCE_SKY\n"
    "\tif not had_sky:\n"
    "\t\tenvironment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR\n"
    "\t\tenvironment.ambient_light_color = environment.background_color if had_colour else "
    "RenderingServer.get_default_clear_color()\n"
    "\t\tenvironment.ambient_light_energy = environment.background_energy_multiplier\n"
    "# Under fog BG_COLOR is drawn wrong, so show the project's clear colour through an empty "
    "canvas.\n"
    "environment.background_mode = Environment.BG_CANVAS\n"
    "environment.background_canvas_max_layer = -1000\n";

// Sets everything that bears on the fog, since the Environment may have held anything.
void writeGodotFog(Snippet& out) {
  const Fog& fog = out.drawn.fog;
  out.add(
      "environment.fog_enabled = true\n"
      "# The mode goes first: setting it resets fog_density.\n"
      "environment.fog_mode = Environment.FOG_MODE_@mode@\n");
  out.addMode("",
              "environment.fog_density = @opacity@\n"
              "environment.fog_depth_curve = @ease@\n"
              "environment.fog_depth_begin = @near@\n"
              "environment.fog_depth_end = @far@\n",
              "environment.fog_density = @density@\n");
  out.add("environment.fog_light_color = Color(\"#@fog@\")\n");
  out.add("environment.fog_light_energy = 1.0\n");
  if (fog.glow > 0) {
    out.add(format("# For a DirectionalLight3D of colour #%06x and energy 1.\n",
                   toColour(out.drawn.sunColour).hex)
                .get());
  }
  out.add("environment.fog_sun_scatter = @glow@\nenvironment.fog_aerial_perspective = ");
  // With no sky to take its colour from, the fog would be black.
  if (fog.from == FogFrom::Sky) {
    out.add("1.0 if environment.background_mode == Environment.BG_SKY else ");
  }
  out.add("0.0\nenvironment.fog_height_density = 0.0\nenvironment.fog_sky_affect = ");
  out.add(out.drawn.backgroundIsFog && !out.hasSky ? "1.0\n" : "@skyAffect@\n");
}

void writeGodot(Snippet& out) {
  out.addTitle("# Godot 4.4 or later (checked in 4.6), any renderer");
  out.add("# Paste into _ready() in a script on your WorldEnvironment node.\n");
  if (out.drawn.fog.curve == Curve::Off) {
    out.add("environment.fog_enabled = false\n");
  } else {
    writeGodotFog(out);
  }
  out.add("environment.volumetric_fog_enabled = false\n");
  if (out.hasSky || out.drawn.backgroundIsFog) return;
  out.add(kGodotBackground);
  const Tone& tone = out.drawn.fog.tone;
  if (!tone.mapsFog()) {
    out.add("RenderingServer.set_default_clear_color(Color(\"#@background@\"))\n");
    return;
  }
  const Tone exposure{.curve = ToneCurve::Linear, .exposure = tone.exposure};
  const Colour exposed = toColour(toneMap(exposure, clearColourOf(out.drawn)));
  // The given colour comes last, since the import takes the later of two.
  out.add(
      "if not RenderingServer.get_rendering_device():\n"
      "\t# Compatibility never exposes the canvas, and tone maps it only along with an effect.\n"
      "\tvar has_effect = environment.glow_enabled or environment.ssao_enabled or "
      "environment.adjustment_enabled or get_viewport().scaling_3d_scale != 1.0\n"
      "\tRenderingServer.set_default_clear_color(");
  out.add(format("Color(\"#%06x\")", exposed.hex).get());
  out.add(
      " if has_effect else Color(\"#@background@\"))\n"
      "else:\n"
      "\tRenderingServer.set_default_clear_color(Color(\"#@clearColour@\"))\n");
}

constexpr auto kGodotToneMappers = std::to_array<ToneMapper>({
    {ToneMap::None, ToneCurve::Linear},
    {ToneMap::Reinhard, ToneCurve::GodotReinhard, 1},
    {ToneMap::Filmic, ToneCurve::GodotFilmic, 1},
    {ToneMap::Aces, ToneCurve::GodotAces, 1},
    {ToneMap::Agx, ToneCurve::GodotAgx, 16.29F},
});

constexpr const char* kGodotRenderers =
    "The error is for Forward+ in Godot 4.6. Mobile and Compatibility round dark channels by up to "
    "10 levels, and Mobile holds AgX's White at 2.";

constexpr auto kGodotTargets = std::to_array<TargetInfo>({
    {.choice = {"godot", "Godot 4", "Godot's built-in fog."},
     .fileName = "fog.gd",
     .notes = {kGodotRenderers}},
    {.choice = {"godot-drop-in", "Godot drop-in",
                "The lab's whole fog, as a node with exported settings."},
     .kind = CodeKind::DropIn,
     .fileName = "fog.gd",
     .source = embedded::godot_drop_in_gd,
     .notes = {"Blended things stay clear: give them Alpha Scissor or Alpha Hash, or write FOG in "
               "their shader with Your own shader's GLSL.",
               "Compatibility needs Glow to tone map after the fog, so it gets an invisible one, "
               "which changes the look of shadowed lights and reflection probes.",
               kGodotRenderers}},
});

}  // namespace

extern constexpr EngineInfo kGodot{
    .choice = {"godot", "Godot 4",
               "Godot fogs by distance in linear light, and its depth fog is a smoothstep."},
    .modes = kGodotModes,
    .metric = Metric::Distance,
    .mix = Mix::Linear,
    .quirks = {.addedSun = std::numbers::pi_v<float>},
    .leastRange = 0.001F,
    .shapesRange = true,
    .takesSkyColour = true,
    .affectsSky = true,
    .toneMappers = kGodotToneMappers,
    .name = "Godot",
    .nearName = "Depth Begin",
    .farName = "Depth End",
    .densityName = "Density",
    .colourName = "Light Color",
    .targets = kGodotTargets,
    .write = writeGodot,
};

}  // namespace foglab
