#include "settings/lesson.h"
#include "settings/setting.h"

namespace foglab {
namespace {

constexpr const char* kBasics = "The basics";
constexpr const char* kFaults = "Faults and cures";
constexpr const char* kFurther = "Going further";

// Places in engines(). A test holds each lesson to its published link, which names them.
constexpr Engine kThreeId{1};
constexpr Engine kBabylonId{2};
constexpr Engine kBabylonPbrId{3};
constexpr Engine kPlayCanvasId{4};

// clang-format off
constexpr std::initializer_list<LessonInfo> kLessons{
    {{"mix", "Fog is a mix",
      "Nothing hangs in the air. Each pixel is just blended towards the fog colour by an amount, "
      "F. Drag Amount from 0 to 1. The Probe shows the sum for one pixel."},
     kBasics,
     {.scene = Scene::Cube, .fog{.curve = Curve::Constant, .amount = 0.5F}},
     {"mixFog"},
     {},
     {Key::Amount},
     Instrument::Probe,
     Dock::UnderPanel},
    {{"depth", "More fog further away",
      "Let F grow with depth, as in the Plot, and the blend looks like air. Cubes closer than Near "
      "are clear, and those past Far are gone. Drag the two together to make a wall."},
     kBasics,
     {.scene = Scene::Row, .fog{.near = 1.1F, .far = 13}},
     {"smoothFog"},
     {},
     {Key::Near, Key::Far},
     Instrument::Plot},
    {{"background", "The background must match",
      "Fog only recolours surfaces. Against red, the far cubes turn into pale cut-outs and never "
      "vanish. Tick Match the fog, and they fade into the background."},
     kBasics,
     {.scene = Scene::Row, .background = Colour{0xe0242c}},
     {"mixFog"},
     {{"Match the fog", {{Key::Background, kUnset, double{0xe0242c}}}}},
     {Key::Background}},
    {{"ring", "Depth has a flaw",
      "All eight cubes are equally far away, yet they clear towards the edges. Depth counts only "
      "how far ahead they are, so in the view from outside the fog is a flat wall. Try Fog by "
      "distance."},
     kBasics,
     {.scene = Scene::Ring, .fog{.near = 3.5F, .far = 5.3F, .density = 0.21F}},
     {"depthOf"},
     {{"Fog by distance", {{Key::Metric, Metric::Distance, Metric::Depth}}}},
     {Key::Metric},
     Instrument::Map},
    {{"distance", "Distance cures it",
      "True distance costs one square root. In the view from outside the fog is now a circle, and "
      "every label shows the same fog however you turn. Untick Fog by distance to compare."},
     kBasics,
     {.scene = Scene::Ring,
      .fog{.metric = Metric::Distance, .near = 3.5F, .far = 5.3F, .density = 0.21F}},
     {"distanceOf"},
     {{"Fog by distance", {{Key::Metric, Metric::Distance, Metric::Depth}}}},
     {Key::Metric},
     Instrument::Map},
    {{"exp2", "Fog from one number",
      "These curves need only a Density, and never quite reach 1. Real fog is Exp, which starts "
      "right at your eye. Exp² keeps the foreground clearer. Try both, and watch the Plot."},
     kBasics,
     {.scene = Scene::Row,
      .fog{.curve = Curve::Exp2, .metric = Metric::Distance, .density = 0.092F}},
     {"exp2Fog", "expFog"},
     {{"Exp, as in real fog", {{Key::Curve, Curve::Exp, Curve::Exp2}}}},
     {Key::Density},
     Instrument::Plot},
    {{"fragcoord", "The Z-buffer shortcut",
      "gl_FragCoord.z is a depth that comes free, but it depends on the camera's clip planes. Drag "
      "Clip near: the fog moves, though its Near and Far in the Plot stay put."},
     kBasics,
     {.scene = Scene::Row, .fog{.metric = Metric::FragCoord},
      .windowFog = FogNumbers{.near = 0.7F, .far = 0.9F, .density = 0.092F},
      .clip{.near = 1, .far = 40}},
     {"windowDepthOf"},
     {{"Clip near at 0.5", {{Key::ClipNear, 0.5, 1.0}}}},
     {Key::ClipNear},
     Instrument::Plot},

    {{"curves", "Four curves, one far plane",
      "The far plane cuts the field off at 26. In the Plot, Linear and Smooth reach 1 by then. Exp "
      "and Exp² fall short, so cubes pop in at the back of the lower panes. Raise Density until "
      "they stop."},
     kFaults,
     {.scene = Scene::Field, .fog{.curve = Curve::Linear, .near = 0, .far = 26, .density = 0.045F},
      .clip{.far = 26}, .compare = true,
      .variants{{{.curve = Curve::Smoothstep}, {.curve = Curve::Exp}, {.curve = Curve::Exp2}}}},
     {"expFog", "exp2Fog"},
     {{"Thicker fog", {{Key::Density, 0.17, 0.045}}}},
     {Key::Density},
     Instrument::Plot,
     Dock::UnderPanel,
     Span{0, 0.25}},
    {{"vertex", "Fog per vertex",
      "Finding F only at the corners is cheap, and on a small cube nobody can tell. Now tick Large "
      "floor. Its corners are all far away, so fog hides all of it, even at your feet. Fog per "
      "pixel cures that."},
     kFaults,
     {.scene = Scene::Stone,
      .fog{.curve = Curve::Linear, .metric = Metric::Distance, .stage = Stage::Vertex,
           .colour{0x808080}, .near = 0, .far = 20},
      .fov = 12},
     {"fogAtVertex"},
     {{"Large floor", {{Key::Scene, Scene::Floor, Scene::Stone}, {Key::Fov, 60, 12}}},
      {"Fog per pixel", {{Key::Stage, Stage::Fragment, Stage::Vertex}}}},
     {Key::Stage}},
    {{"quads", "Vanishing on zoom",
      "Fog is measured from the eye, as the Map shows. Tick Zoom out, and this test model "
      "vanishes. To bring it back, drag Far out or tick Move the fog."},
     kFaults,
     {.scene = Scene::Quads,
      .fog{.curve = Curve::Linear, .metric = Metric::Distance, .near = 10, .far = 20}, .fov = 24},
     {"distanceOf", "linearFog"},
     {{"Zoom out", {{Key::Zoom, 0.4, 1.0}}},
      {"Move the fog", {{Key::Near, 25, 10}, {Key::Far, 35, 20}}}},
     {Key::Far},
     Instrument::Map},
    {{"sky", "The sky gives it away",
      "The far ridges are all fog colour, so they stand out like paper against a clear sky. Tick "
      "Fog the horizon, and most of that edge goes. Tick Fade into the sky, and the tall left "
      "ridge goes too."},
     kFaults,
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Exp2, .metric = Metric::Distance, .colour{0xdde4ea}, .density = 0.0042F},
      .fov = 45, .hour = 14, .sky = Sky::Clear},
     {"horizonFog", "skyBehind"},
     {{"Fog the horizon", {{Key::Sky, Sky::Horizon, Sky::Clear}}},
      {"Fade into the sky", {{Key::FogFrom, FogFrom::Sky, FogFrom::Colour}}}},
     {Key::Sky}},
    {{"night", "Fog that glows at night",
      "Real fog is only as bright as the light on it, but a fixed colour glows all night. Tick "
      "Light the fog to multiply it by the light of the sky and the sun. Then drag Hour back to "
      "the day."},
     kFaults,
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Exp2, .metric = Metric::Distance, .density = 0.0022F}, .fov = 45,
      .hour = 22},
     {"litFogColour"},
     {{"Light the fog", {{Key::FogLit, true, false}}}},
     {Key::Hour},
     {},
     {},
     Span{12, 24}},
    {{"particles", "Fog on particles",
      "Sprites are blended over a picture that is already fogged. Fog them like surfaces, and it "
      "is added twice: glows turn square, and smoke gets a halo. Tick Fog by blend mode to cure "
      "both."},
     kFaults,
     {.scene = Scene::Lanterns,
      .fog{.curve = Curve::Exp2, .metric = Metric::Distance, .density = 0.034F},
      .spriteFog = SpriteFog::Surface, .fov = 50, .hour = 19, .fogFollowsLight = true},
     {"fogAdditive", "fogPremultiplied"},
     {{"Fog by blend mode", {{Key::SpriteFog, SpriteFog::Blend, SpriteFog::Surface}}}},
     {Key::SpriteFog}},
    {{"colour", "Colour space and bands",
      "Both halves have the same F. The left mixes sRGB values. The right mixes light, and looks "
      "foggier. Both show bands, made plain here by 32 levels in place of 256. Dither turns them "
      "into grain."},
     kFaults,
     {.scene = Scene::Floor,
      .fog{.curve = Curve::Linear, .metric = Metric::Distance, .colour{0xa4b2d4}, .near = 2,
           .far = 30},
      .view = View::Coarse, .yaw = 180, .pitch = -8, .zoom = 20, .lift = 4, .compare = true,
      .variants{{{.mix = Mix::Linear}}}},
     {"mixFogLinear", "ditherOffset"},
     {{"Dither", {{Key::Dither, true, false}}},
      {"32 levels", {{Key::View, View::Coarse, View::Shaded}}}},
     {Key::Dither}},

    {{"engines", "Same numbers, other fog",
      "Each engine was asked for linear fog from 0 to 10. They differ in curve, metric and colour "
      "space, so numbers do not carry over. Drag Far: the four panes still disagree."},
     kFurther,
     {.scene = Scene::Row, .fog{.curve = Curve::Linear, .near = 0, .far = 10},
      .engine = kThreeId, .compare = true,
      .variants{{{.engine = kBabylonId}, {.engine = kBabylonPbrId},
                 {.engine = kPlayCanvasId}}}},
     {"mixFogGamma"},
     {},
     {Key::Far}},
    {{"tonemap", "Tone-mapped cut-outs",
      "A tone mapper such as ACES changes the fog's colour too. This engine leaves its background "
      "alone, so the far cubes stand out. Tick Match what shows to give it the same colour."},
     kFurther,
     {.scene = Scene::Row, .fog{.curve = Curve::Linear, .near = 1.1F, .far = 13},
      .background = Colour{0xcce6ff}, .engine = kBabylonId,
      .project{.tonemap = ToneMap::Aces}},
     {"onScreen"},
     {{"Match what shows", {{Key::Background, kUnset, double{0xcce6ff}}}},
      {"ACES", {{Key::Tonemap, ToneMap::Aces, ToneMap::None}}}},
     {Key::Background}},
    {{"height", "Mist in the valley",
      "Let the density fall off with height, and mist pools low while the ridges stand clear. The "
      "Map shows it from the side. It costs little more than plain fog. Raise Base to flood the "
      "valley."},
     kFurther,
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Height, .colour{0xdceaff}, .density = 0.005F, .falloff = 0.034F,
           .base = 36, .glow = 0.6F},
      .fov = 45, .pitch = -7, .lift = 56, .hour = 17.4F},
     {"densityAt"},
     {{"Down into the mist", {{Key::Lift, -12, 56}, {Key::Pitch, 2, -7}}}},
     {Key::Base},
     Instrument::Map,
     {},
     Span{-40, 160}},
    {{"sun", "Glow towards the sun",
      "Droplets throw most light onwards, so fog shines around the sun and stays cool away from "
      "it. Sun glow fakes that with one dot product. Drag Hour through the sunset."},
     kFurther,
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Height, .colour{0xc4d4ff}, .density = 0.0024F, .falloff = 0.011F,
           .base = 30, .glow = 1},
      .fov = 42, .hour = 17.72F, .fogFollowsLight = true},
     {"sunGlow"},
     {{"Sun glow", {{Key::Glow, 1, 0}}}},
     {Key::Hour},
     {},
     {},
     Span{15, 21}},
    {{"shafts", "Shafts of light",
      "March along each ray, and ask at every step whether the sun reaches it. Trees and ridges "
      "then cut dark lanes through the lit mist. Untick Shadows, and the lanes go."},
     kFurther,
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Volumetric, .colour{0x5070a8}, .density = 0.014F, .falloff = 0.04F,
           .base = 10, .glow = 1, .noise = 0.5F, .anisotropy = 0.42F, .shadows = true},
      .fov = 42, .zoom = 2.4F, .lift = -21, .hour = 17.62F, .fogFollowsLight = true},
     {"fogInShadow"},
     {{"Shadows", {{Key::Shadows, true, false}}}},
     {Key::Shadows}},
    {{"culling", "Fog that buys speed",
      "Most of these million cubes are lost in fog. Culling skips them and changes nothing that "
      "you see, which is why old games were so foggy. Drag Far, and watch the count and the Map."},
     kFurther,
     {.scene = Scene::Field,
      .fog{.metric = Metric::Distance, .near = 4, .far = 48, .density = 0.045F}, .count = 1000000},
     {"isVisible"},
     {{"Culling", {{Key::Cull, true, false}}}},
     {Key::Far},
     Instrument::Map},
};
// clang-format on

}  // namespace

std::span<const LessonInfo> lessons() { return kLessons; }

const LessonInfo& lessonInfo(Lesson lesson) { return lessons()[static_cast<std::size_t>(lesson)]; }

}  // namespace foglab
