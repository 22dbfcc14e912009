#include "lessons/lessons.h"

namespace foglab {
namespace {

constexpr const char* kBasics = "The basics";
constexpr const char* kFaults = "Faults and cures";
constexpr const char* kFurther = "Going further";

constexpr auto kLessons = std::to_array<LessonInfo>({
    {{"mix", "Fog is a mix",
      "Nothing hangs in the air. Each pixel is just blended towards the fog colour by an amount, "
      "F. The Probe shows the sum for one pixel. Drag Amount from 0 to 1."},
     kBasics,
     "scene=cube&curve=constant&amount=0.5",
     {"mixFog"},
     {},
     "amount",
     Instrument::Probe},
    {{"depth", "More fog further away",
      "Let F grow with depth, as in the Plot, and the blend turns into air. Cubes closer than Near "
      "are clear, and those past Far are gone. Drag both, then bring them together to make a "
      "wall."},
     kBasics,
     "scene=row&near=1.1&far=13",
     {"smoothFog"},
     {},
     "far",
     Instrument::Plot},
    {{"background", "The background must match",
      "Fog only recolours surfaces, so against red the far cubes turn into pale cut-outs and never "
      "vanish. Make the background match the fog, and the illusion is back."},
     kBasics,
     "scene=row&background=e0242c",
     {"mixFog"},
     {{{"Match the fog", "background=fog", "background=e0242c"}}},
     "background"},
    {{"ring", "Depth has a flaw",
      "The Map shows eight cubes around you, all equally far away. Yet each is foggy in the middle "
      "and clears towards the edge. Read its label: depth counts only how far ahead it is."},
     kBasics,
     "scene=ring&near=3.5&far=5.3&density=0.21",
     {"depthOf"},
     {{{"Fog by distance", "metric=distance", "metric=depth"}}},
     "metric",
     Instrument::Map},
    {{"distance", "Distance cures it",
      "Measure the true distance from the eye, for one square root. The labels now agree however "
      "you turn, and the Map's lines of equal fog are round. Switch back and forth."},
     kBasics,
     "scene=ring&metric=distance&near=3.5&far=5.3&density=0.21",
     {"distanceOf"},
     {{{"Fog by distance", "metric=distance", "metric=depth"}}},
     "metric",
     Instrument::Map},
    {{"exp2", "Fog from one number",
      "These curves need only a Density, and never quite reach 1. Real, even fog is Exp, which "
      "starts right at your eye. Exp² keeps the foreground clearer. Try both, and watch the Plot."},
     kBasics,
     "scene=row&curve=exp2&metric=distance&density=0.092",
     {"exp2Fog", "expFog"},
     {{{"Exp, as in real fog", "curve=exp", "curve=exp2"}}},
     "density",
     Instrument::Plot},
    {{"fragcoord", "The Z-buffer shortcut",
      "gl_FragCoord.z is a depth that comes free, but it crowds towards 1 and depends on the "
      "camera's clip planes. Change Clip near: the fog jumps, though its Near and Far in the Plot "
      "stay put."},
     kBasics,
     "scene=row&metric=fragcoord&near=0.7&far=0.9&clip-near=1&clip-far=40",
     {"windowDepthOf"},
     {{{"Clip near at 0.5", "clip-near=0.5", "clip-near=1"}}},
     "clip-near",
     Instrument::Plot},

    {{"curves", "Four curves, one far plane",
      "The far plane cuts the field off at 26. In the Plot, Linear and Smooth reach 1 by then. Exp "
      "and Exp² fall short, so in the lower panes cubes pop in. Raise Density until they stop."},
     kFaults,
     "scene=field&curve=linear&near=0&far=26&density=0.045&clip-far=26&compare=1&right-curve="
     "smoothstep&third-curve=exp&fourth-curve=exp2",
     {"expFog", "exp2Fog"},
     {{{"Thicker fog", "density=0.17", "density=0.045"}}},
     "density",
     Instrument::Plot},
    {{"vertex", "Fog per vertex",
      "Working F out only at the corners is cheap, and on a small cube nobody can tell. Now try "
      "the large floor. Its four corners are all far away, so the ground at your feet is fogged "
      "too."},
     kFaults,
     "scene=stone&curve=linear&metric=distance&stage=vertex&near=0&far=20&fog=808080&fov=12",
     {"fogAtVertex"},
     {{{"Large floor", "scene=floor&fov=60", "scene=stone&fov=12"},
       {"Fog per pixel", "stage=fragment", "stage=vertex"}}},
     "stage"},
    {{"quads", "Vanishing on zoom",
      "This test model is an upright square and a long flat spike, with coloured corners. Fog "
      "travels with the eye, as the Map shows, so zoom out and the model vanishes. Move Near and "
      "Far out too."},
     kFaults,
     "scene=quads&curve=linear&metric=distance&near=10&far=20&fov=24",
     {"distanceOf", "linearFog"},
     {{{"Zoom out", "zoom=0.4", "zoom=1"}, {"Move the fog", "near=25&far=35", "near=10&far=20"}}},
     "far",
     Instrument::Map},
    {{"sky", "The sky gives it away",
      "The far ridges are all fog colour, so they stand out like paper against a clear sky. Fog "
      "the horizon, and most of that edge goes. Fade into the sky's colour, and the tall left "
      "ridge goes too."},
     kFaults,
     "scene=valley&curve=exp2&metric=distance&density=0.0042&fog=dde4ea&sky=clear&hour=14&fov=45",
     {"horizonFog", "skyBehind"},
     {{{"Fog the horizon", "sky=horizon", "sky=clear"},
       {"Fade into the sky", "fog-from=sky", "fog-from=colour"}}},
     "sky"},
    {{"night", "Fog that glows at night",
      "Fog is only as bright as the light on it, but a fixed colour knows nothing of night. Light "
      "the fog: multiply it by the ambient light plus the sun's. Then drag Hour, in the World "
      "tab."},
     kFaults,
     "scene=valley&curve=exp2&metric=distance&density=0.0022&hour=22&fov=45",
     {"litFogColour"},
     {{{"Light the fog", "fog-lit=1", "fog-lit=0"}}},
     "hour"},
    {{"particles", "Fog on particles",
      "Sprites are blended over a picture that has its fog already. Fog them like surfaces and it "
      "is added twice: glows turn square, and smoke gets a halo. Each blend mode needs its own "
      "rule."},
     kFaults,
     "scene=lanterns&curve=exp2&metric=distance&density=0.034&hour=19&fog-lit=1&sprite-fog=surface&"
     "fov=50",
     {"fogAdditive", "fogPremultiplied"},
     {{{"Fog by blend mode", "sprite-fog=blend", "sprite-fog=surface"}}},
     "sprite-fog"},
    {{"colour", "Colour space and bands",
      "One bare floor, one F: the left mixes sRGB values, the right mixes light and looks foggier. "
      "Both show bands, made plain here by using 32 levels, not 256. Dither trades them for "
      "grain."},
     kFaults,
     "scene=floor&curve=linear&metric=distance&near=2&far=30&fog=a4b2d4&compare=1&right-mix=linear&"
     "view=coarse&yaw=180&zoom=20&lift=4&pitch=-8",
     {"mixFogLinear", "ditherOffset"},
     {{{"Dither", "dither=1", "dither=0"}, {"32 levels", "view=coarse", "view=shaded"}}},
     "dither"},

    {{"engines", "Same numbers, other fog",
      "Each engine was asked for linear fog from 0 to 10. They differ in curve, metric and colour "
      "space, so numbers do not carry over. The Your engine tab fits them to your picture."},
     kFurther,
     "scene=row&curve=linear&near=0&far=10&engine=three&compare=1&right-engine=babylon&third-"
     "engine=babylon-pbr&fourth-engine=playcanvas",
     {"mixFogGamma"},
     {},
     "far"},
    {{"tonemap", "Tone-mapped cut-outs",
      "Fog and Background have the same colour, yet far cubes show. The engine tone maps each "
      "surface after its fog, but not the background. Match it to the fog as shown. Exports do "
      "that for you."},
     kFurther,
     "scene=row&engine=babylon&curve=linear&near=1.1&far=13&tonemap=aces&background=cce6ff",
     {"onScreen"},
     {{{"Match what shows", "background=fog", "background=cce6ff"},
       {"ACES", "tonemap=aces", "tonemap=none"}}},
     "background"},
    {{"height", "Mist in the valley",
      "Let the density fall off with height, and mist pools low while ridges stand clear. The Map "
      "shows it from the side. It costs little more than plain fog. Drag Base to flood the "
      "valley."},
     kFurther,
     "scene=valley&curve=height&density=0.005&falloff=0.034&base=36&fog=dceaff&glow=0.6&hour=17.4&"
     "lift=56&pitch=-7&fov=45",
     {"densityAt"},
     {{{"Down into the mist", "lift=-12&pitch=2", "lift=56&pitch=-7"}}},
     "base",
     Instrument::Map},
    {{"sun", "Glow towards the sun",
      "Droplets throw most light onwards, so fog shines around the sun and stays cool away from "
      "it. One dot product fakes that. Drag Hour, in the World tab, through the sunset."},
     kFurther,
     "scene=valley&curve=height&density=0.0024&falloff=0.011&base=30&fog=c4d4ff&fog-lit=1&glow=1&"
     "hour=17.72&fov=42",
     {"sunGlow"},
     {{{"Sun glow", "glow=1", "glow=0"}}},
     "hour"},
    {{"shafts", "Shafts of light",
      "March along each ray and ask at every step whether the sun reaches it. Trees and ridges "
      "then cut dark lanes through the lit mist. Turn Shadows off, and the lanes go."},
     kFurther,
     "scene=valley&curve=volumetric&density=0.014&falloff=0.04&base=10&noise=0.5&shadows=1&"
     "anisotropy=0.42&fog=5070a8&fog-lit=1&glow=1&hour=17.62&zoom=2.4&lift=-21&fov=42",
     {"fogInShadow"},
     {{{"Shadows", "shadows=1", "shadows=0"}}},
     "shadows"},
    {{"culling", "Fog that buys speed",
      "Of these million cubes, most are lost in fog. Skipping them changes nothing that you can "
      "see, which is why old games were so foggy. Drag Far, and watch the count and the Map."},
     kFurther,
     "scene=field&count=1000000&metric=distance&near=4&far=48&density=0.045",
     {"isVisible"},
     {{{"Culling", "cull=1", "cull=0"}}},
     "far",
     Instrument::Map},
});

}  // namespace

std::span<const LessonInfo> lessons() { return kLessons; }

const LessonInfo& lessonInfo(Lesson lesson) { return kLessons[static_cast<std::size_t>(lesson)]; }

}  // namespace foglab
