// Godot 3 and 4. A scene file has the same names as a script, each at the start of a line.
#include "import/syntax.h"

namespace foglab {
namespace {

constexpr auto kAnyGodotPatterns = std::to_array<Pattern>({
    {"type='Environment' | Environment.new() | new Environment | new Godot.Environment",
     Meaning::Defaults},
    {"type='Environment' | Environment.new() | new Godot.Environment", Meaning::Whole},
    {"* func", Meaning::Script},
    {"[node name=", Meaning::Nodes},
    {".fog_enabled =", Meaning::Enabled},
    {".* =", Meaning::Unknown, {.owner = "env"}},
    {",'fog_density', | ,'fog_light_color', | ,'fog_color', | ,'fog_depth_begin', | "
     ",'fog_depth_end', | ,'environment:fog_density',",
     Meaning::Change},

    {".tonemap_mode =", Meaning::Tone},
    {".tonemap_exposure =", Meaning::Exposure},
    {".tonemap_white =", Meaning::White},
    {".tonemap_agx_white =", Meaning::AgxWhite},
    {".background_mode =", Meaning::Backdrop},
    {".background_color = | .set_default_clear_color(", Meaning::Background},
    // Our export's, after the lines for the Compatibility renderer.
    {"else: *.set_default_clear_color(", Meaning::Background, {.rank = 1}},
    {".near =", Meaning::ClipNear, {.owner = "cam"}},
    {".far =", Meaning::ClipFar, {.owner = "cam"}},
});

constexpr auto kGodot4Patterns = std::to_array<Pattern>({
    {"type='Environment' | Environment.new() | * WorldEnvironment | using Godot | "
     "Godot.Environment",
     Meaning::Sign},
    {"*.fog_enabled = | *.fog_density = | *.fog_mode = | .fog_enabled = true",
     Meaning::Sign,
     {.owner = "env"}},
    {"*.FOG_MODE_DEPTH | *.FOG_MODE_EXPONENTIAL | *.volumetric_fog_enabled =", Meaning::Sign},
    {".fog_mode =", Meaning::Mode},
    {".fog_density =", Meaning::Density},
    {".fog_depth_begin =", Meaning::Near, {.namesEngine = true}},
    {".fog_depth_end =", Meaning::Far, {.namesEngine = true}},
    {".fog_depth_curve =", Meaning::Ease, {.namesEngine = true}},
    {".fog_light_color = | .fog_light_color.", Meaning::Colour, {.namesEngine = true}},
    {".fog_light_energy =", Meaning::Energy},
    {".fog_sun_scatter =", Meaning::Glow},
    {".fog_aerial_perspective =", Meaning::FromSky},
    {".fog_sky_affect =", Meaning::SkyAffect, {.namesEngine = true}},
    {".fog_height_density = | .volumetric_fog_enabled =", Meaning::Undrawable},
    {".fog_height =", Meaning::Nothing},
});

constexpr auto kGodot3Patterns = std::to_array<Pattern>({
    {"format=2] | extends Spatial | *.fog_depth_enabled = | *.fog_height_enabled = | "
     "*.fog_sun_amount = | *.fog_sun_color = | *.fog_transmit_enabled =",
     Meaning::Sign},
    {".fog_color = | .fog_depth_enabled =", Meaning::Sign, {.owner = "env"}},
    {"format=3 | format=4 | *.fog_light_color =", Meaning::Veto, {.rank = 1}},
    {"*.fog_density = | *.fog_mode =", Meaning::Veto, {.owner = "env", .rank = 1}},
    {".fog_depth_enabled =", Meaning::Allowed},
    {".fog_depth_begin =", Meaning::Near},
    {".fog_depth_end =", Meaning::Far},
    {".fog_depth_curve =", Meaning::Ease},
    {".fog_color = | .fog_color.", Meaning::Colour},
    {".fog_height_enabled = | .fog_transmit_enabled = | .fog_sun_amount =", Meaning::Undrawable},
    {".fog_height_min = | .fog_height_max = | .fog_height_curve = | .fog_transmit_curve = | "
     ".fog_sun_color =",
     Meaning::Nothing},
});

constexpr auto kGodotModeNames = std::to_array<Spelled<Curve>>({
    {"FOG_MODE_EXPONENTIAL Exponential 0", Curve::Exp},
    {"FOG_MODE_DEPTH Depth 1", Curve::Smoothstep},
});
constexpr auto kGodotToneNames = std::to_array<Spelled<ToneMap>>({
    {"TONE_MAPPER_LINEAR Linear 0", ToneMap::None},
    {"TONE_MAPPER_REINHARDT Reinhardt 1", ToneMap::Reinhard},
    {"TONE_MAPPER_FILMIC Filmic 2", ToneMap::Filmic},
    {"TONE_MAPPER_ACES Aces 3", ToneMap::Aces},
    {"TONE_MAPPER_AGX Agx 4", ToneMap::Agx},
});
// Godot 3's fifth is another fit to ACES, the one that Godot 4 kept.
constexpr auto kGodot3ToneNames = std::to_array<Spelled<ToneMap>>({
    kGodotToneNames[0],
    kGodotToneNames[1],
    kGodotToneNames[2],
    {"TONE_MAPPER_ACES Aces 3 TONE_MAPPER_ACES_FITTED AcesFitted 4", ToneMap::Aces},
});

constexpr const char* kGodotColours = "gray green maroon purple";

}  // namespace

constexpr Syntax kGodotSyntax{
    .label = "Godot 4",
    .engine = "godot",
    .patterns = {kGodot4Patterns, kAnyGodotPatterns},
    .modes = kGodotModeNames,
    .tones = kGodotToneNames,
    .skyBackdrops = "BG_SKY Sky 2",
    .colourBackdrops = "BG_COLOR Color 1",
    .curve = Curve::Exp,
    .near = 10,
    .far = 100,
    .farPlane = 4000,
    .density = 0.01F,
    .colour = {0.518F, 0.553F, 0.608F},
    .skyAffect = 1,
    .hasSwitch = true,
    .prefix = "fog_",
    .truncates = true,
    .ownColours = kGodotColours,
    // Even setting the exponential mode makes it 1, where that was the mode already.
    .densityAfterMode =
        [](Curve before, Curve after) {
          return after == Curve::Exp && before != after ? 0.01F : 1;
        },
};

constexpr Syntax kGodot3Syntax{
    .label = "Godot 3",
    .engine = "godot",
    .patterns = {kGodot3Patterns, kAnyGodotPatterns},
    .tones = kGodot3ToneNames,
    .skyBackdrops = "BG_SKY Sky 2",
    .colourBackdrops = "BG_COLOR Color 1 BG_COLOR_SKY ColorSky 3",
    .note =
        "It is drawn as Godot 4's Depth fog, which has the same formula, and with Godot 4's "
        "tone mappers.",
    .curve = Curve::Smoothstep,
    .near = 10,
    .far = 100,
    .farPlane = 100,
    .colour = {0.5F, 0.6F, 0.7F},
    .hasSwitch = true,
    .prefix = "fog_",
    .truncates = true,
    .alphaIsOpacity = true,
    .ownColours = kGodotColours,
};

}  // namespace foglab
