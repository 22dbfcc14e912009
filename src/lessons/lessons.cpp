#include "lessons/lessons.h"

namespace foglab {
namespace {

constexpr const char* kBasics = "The basics";
constexpr const char* kFaults = "Faults and cures";
constexpr const char* kFurther = "Going further";

constexpr auto kLessons = std::to_array<LessonInfo>({
    {{"mix", "Fog is a mix",
      "Nothing hangs in the air here. Each pixel of the cube is just blended towards the fog "
      "colour by an amount, F. Drag Amount from 0 to 1 and watch the cube dissolve."},
     kBasics,
     "scene=cube&curve=constant&amount=0.5",
     "mixFog",
     {},
     "amount",
     Instrument::Probe},
    {{"depth", "More fog further away",
      "Let F grow with depth and the blend turns into air. Cubes closer than Near are clear, and "
      "those past Far are gone. Drag both, then bring them together to make a wall."},
     kBasics,
     "scene=row&near=1.1&far=13",
     "smoothFog",
     {},
     "far",
     Instrument::Plot},
    {{"background", "The background must match",
      "Fog only recolours surfaces, so against red the far cubes turn into pale cut-outs and never "
      "vanish. Make the background match the fog, and the illusion is back."},
     kBasics,
     "scene=row&background=e0242c",
     "mixFog",
     {{{"Match the fog", "background=fog", "background=e0242c"}}},
     "background"},
    {{"ring", "Depth has a flaw",
      "Eight cubes stand around you, all equally far away. Follow one as you turn: it is foggy in "
      "the middle and clears towards the edge. Depth counts only how far ahead a point is, and a "
      "cube off to the side is less far ahead."},
     kBasics,
     "scene=ring&near=3.5&far=5.3&density=0.21",
     "depthOf",
     {{{"Fog by distance", "metric=distance", "metric=depth"}}},
     "metric",
     Instrument::Map},
    {{"distance", "Distance cures it",
      "Measure the true distance from the eye, and each cube keeps its fog however you turn. The "
      "price is one square root. Switch back and forth while you watch the edges."},
     kBasics,
     "scene=ring&metric=distance&near=3.5&far=5.3&density=0.21",
     "distanceOf",
     {{{"Fog by distance", "metric=distance", "metric=depth"}}},
     "metric",
     Instrument::Map},
    {{"exp2", "Fog from one number",
      "Real fog has no start and no end, only a density. This curve stays clear close by, then "
      "closes in without ever quite reaching 1. Drag Density, or Visibility if you would rather "
      "think in distances."},
     kBasics,
     "scene=row&curve=exp2&metric=distance&density=0.092",
     "exp2Fog",
     {},
     "density",
     Instrument::Plot},
    {{"fragcoord", "The z-buffer shortcut",
      "gl_FragCoord.z is a depth that every fragment shader gets for free. But it crowds towards 1 "
      "and depends on the clip planes. Move the near plane and the fog jumps, though no fog "
      "setting changed."},
     kBasics,
     "scene=row&metric=fragcoord&near=0.7&far=0.9&clip-near=1&clip-far=40",
     "windowDepthOf",
     {{{"Near plane at 0.5", "clip-near=0.5", "clip-near=1"}}},
     "far",
     Instrument::Plot},

    {{"curves", "Four curves and a far plane",
      "The far plane cuts the field off at 26. Linear and smooth fog are opaque by then, but "
      "exponential fog never quite gets there, so cubes pop in. Thicken it until what is left is "
      "too faint to see."},
     kFaults,
     "scene=field&curve=linear&near=0&far=26&density=0.045&clip-far=26&compare=1&right-curve="
     "smoothstep&third-curve=exp&fourth-curve=exp2",
     "expFog",
     {{{"Thicker fog", "density=0.17", "density=0.045"}}},
     "density",
     Instrument::Plot},
    {{"vertex", "Fog per vertex",
      "Working F out at the corners and spreading it between them is cheap, and on a small cube "
      "nobody can tell. Now try the large floor. Its four corners are all far away, so the ground "
      "at your feet is fogged too."},
     kFaults,
     "scene=stone&curve=linear&metric=distance&stage=vertex&near=0&far=20&fog=808080&fov=12",
     "linearFog",
     {{{"Large floor", "scene=floor&fov=60", "scene=stone&fov=12"},
       {"Fog per pixel", "stage=fragment", "stage=vertex"}}},
     "stage",
     Instrument::Probe},
    {{"quads", "Vanishing on zoom",
      "This fog runs from 10 to 20 units from the eye, so it travels with the camera. Zoom out and "
      "the model vanishes, which looks like a bug in a viewer. Move the range out along with the "
      "camera and it is back."},
     kFaults,
     "scene=quads&curve=linear&metric=distance&near=10&far=20&fov=24",
     "linearFog",
     {{{"Zoom out", "zoom=0.4", "zoom=1"}, {"Move the range", "near=25&far=35", "near=10&far=20"}}},
     "far",
     Instrument::Map},
    {{"sky", "The sky gives it away",
      "The far ridges have turned wholly to fog colour, yet they stand out like paper against an "
      "unfogged sky. Fog the sky near the horizon, and most of that edge is gone. Give "
      "the fog the sky's own colour, and the tall ridge on the left goes too."},
     kFaults,
     "scene=valley&curve=exp2&metric=distance&density=0.0042&fog=dde4ea&sky=clear&hour=14&fov=45",
     "horizonFog",
     {{{"Fog the horizon", "sky=horizon", "sky=clear"},
       {"Fade into the sky", "fog-from=sky", "fog-from=colour"}}},
     "sky"},
    {{"night", "Fog that glows in the dark",
      "Fog is only as bright as the light that falls on it, but a constant colour knows nothing of "
      "night. Multiply it by the ambient light plus the sun's. Then drag Hour, under Light, to see "
      "it follow the day."},
     kFaults,
     "scene=valley&curve=exp2&metric=distance&density=0.0022&hour=22&fov=45",
     "mixFog",
     {{{"Light the fog", "fog-lit=1", "fog-lit=0"}}},
     "hour"},
    {{"particles", "Fog on particles",
      "These glows and this smoke are blended over a picture that has its fog already. Fog them "
      "like surfaces and its colour is added twice: glows turn into squares, and smoke gets a "
      "halo. Added light should only fade, and smoke take as much fog colour as it covers."},
     kFaults,
     "scene=lanterns&curve=exp2&metric=distance&density=0.034&hour=19&fog-lit=1&sprite-fog=surface&"
     "fov=50",
     "fogAdditive",
     {{{"Fog by blend mode", "sprite-fog=blend", "sprite-fog=surface"}}},
     "sprite-fog"},
    {{"colour", "Colour space and banding",
      "The same F looks thicker when light is blended, on the right, than when stored sRGB "
      "values are. Dim fog also has few levels to spend, so it shows bands. Dither trades them "
      "for grain too fine to see."},
     kFaults,
     "scene=floor&curve=linear&metric=distance&near=2&far=30&fog=a4b2d4&compare=1&"
     "right-mix=linear",
     "mixFogLinear",
     {{{"Dither", "dither=1", "dither=0"}}},
     "dither"},

    {{"engines", "Same numbers, four pictures",
      "Each engine here was asked for linear fog from 0 to 10. They differ in curve, metric and "
      "colour space, so numbers do not carry over. Export fits an engine's own settings to the "
      "picture that you tuned."},
     kFurther,
     "scene=row&curve=linear&near=0&far=10&engine=three&compare=1&right-engine=babylon&third-"
     "engine=babylon-pbr&fourth-engine=playcanvas",
     "mixFogGamma",
     {},
     "far",
     Instrument::Plot},
    {{"tonemap", "Tone mapping brings back the cut-outs",
      "Fog and background were given the same colour, yet the far cubes show. The engine tone maps "
      "each surface after its fog, but not the background. Match the background to the fog as it "
      "shows, which every export does for you."},
     kFurther,
     "scene=row&engine=babylon&curve=linear&near=1.1&far=13&tonemap=aces&background=cce6ff",
     "mixFog",
     {{{"Match what shows", "background=fog", "background=cce6ff"},
       {"ACES", "tonemap=aces", "tonemap=none"}}},
     "background"},
    {{"height", "Mist in the valley",
      "Let the density fall off with height, and mist pools low while the ridges stand clear. Its "
      "sum along a ray has a closed form, so it costs little more than plain fog. Drag Base to "
      "flood the valley."},
     kFurther,
     "scene=valley&curve=height&density=0.005&falloff=0.034&base=36&fog=dceaff&glow=0.6&hour=17.4&"
     "lift=56&pitch=-7&fov=45",
     "densityAt",
     {{{"Down into the mist", "lift=-12&pitch=2", "lift=56&pitch=-7"}}},
     "base",
     Instrument::Map},
    {{"sun", "Glow towards the sun",
      "Droplets throw most light onwards, so fog shines around the sun and stays cool away from "
      "it. One dot product fakes that for any curve. Drag Hour, under Light, through the sunset."},
     kFurther,
     "scene=valley&curve=height&density=0.0024&falloff=0.011&base=30&fog=c4d4ff&fog-lit=1&glow=1&"
     "hour=17.72&fov=42",
     "sunGlow",
     {{{"Sun glow", "glow=1", "glow=0"}}},
     "hour"},
    {{"shafts", "Shafts of light",
      "March along each ray and ask at every step whether the sun reaches it. Trees and ridges "
      "then cut dark lanes through the lit mist. Turn the shadows off to see how much they carry."},
     kFurther,
     "scene=valley&curve=volumetric&density=0.014&falloff=0.04&base=10&noise=0.5&shadows=1&"
     "anisotropy=0.42&fog=5070a8&fog-lit=1&glow=1&hour=17.62&zoom=2.4&lift=-21&fov=42",
     "phase",
     {{{"Shadows", "shadows=1", "shadows=0"}}},
     "shadows"},
    {{"culling", "Fog that buys speed",
      "This field has a million cubes, but past some distance the fog leaves less than half a "
      "level of any of them. Skipping those changes nothing that you can see, which is why old "
      "games were so foggy. Drag Far and watch the count."},
     kFurther,
     "scene=field&count=1000000&metric=distance&near=4&far=48&density=0.045",
     "smoothFog",
     {{{"Culling", "cull=1", "cull=0"}}},
     "far",
     Instrument::Map},
});

}  // namespace

std::span<const LessonInfo> lessons() { return kLessons; }

const LessonInfo& lessonInfo(Lesson lesson) { return kLessons[static_cast<std::size_t>(lesson)]; }

}  // namespace foglab
