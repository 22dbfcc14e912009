#include <array>

#include "engines/export.h"
#include "fog/curves.h"

namespace foglab {
namespace {

constexpr auto kGodotModes =
    std::to_array<EngineMode>({{Curve::Smoothstep, "DEPTH"}, {Curve::Exp, "EXPONENTIAL"}});

std::string godotCode(const ExportSubject& drawn) {
  const Fog& fog = drawn.atmosphere.fog;
  std::string code = "environment.fog_enabled = false\n";
  if (fog.curve != Curve::Off) {
    code =
        "environment.fog_enabled = true\n"
        "# The mode goes first: setting it resets fog_density.\n"
        "environment.fog_mode = Environment.FOG_MODE_@mode@\n";
    code += uses(fog, UsesRange) ? "environment.fog_density = 1.0\n"
                                   "environment.fog_depth_curve = 1.0\n"
                                   "environment.fog_depth_begin = @near@\n"
                                   "environment.fog_depth_end = @far@\n"
                                 : "environment.fog_density = @density@\n";
    code += "environment.fog_light_color = Color(\"#@fog@\")\n";
  }
  return code +=
         "environment.fog_sky_affect = 0.0\n"
         "environment.background_mode = Environment.BG_COLOR\n"
         "environment.background_color = Color(\"#@background@\")\n";
}

}  // namespace

constexpr EngineInfo kGodot{
    .choice = {"godot", "Godot 4",
               "Godot fogs by distance in linear light, and its depth fog is a smoothstep."},
    .modes = kGodotModes,
    .metric = Metric::Distance,
    .mix = Mix::Linear,
    .leastRange = 0.001F,
    .nearName = "Depth Begin",
    .farName = "Depth End",
    .densityName = "Density",
    .colourName = "Light Color",
    .acesLabel = "Tonemap mode ACES",
    .builtIn = ExportTarget::Godot,
    .code = godotCode,
    .notes = "For a WorldEnvironment's script, with the Forward+ renderer and linear tone mapping.",
};

}  // namespace foglab
