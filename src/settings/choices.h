#pragma once

// The named values of the settings that have no richer table of their own.

#include <array>
#include <cstdlib>

#include "settings/settings.h"

namespace foglab {

template <typename Enum>
struct NamedValue {
  Enum id;
  Choice choice;
};

// Compiles only if the rows are the enum's values, in order.
template <typename Enum, std::size_t size = static_cast<std::size_t>(Enum::Count)>
consteval std::array<Choice, size> choicesOf(std::initializer_list<NamedValue<Enum>> rows) {
  std::array<Choice, size> choices{};
  for (std::size_t i = 0; i < size; ++i) {
    if (rows.size() != size || rows.begin()[i].id != static_cast<Enum>(i)) std::abort();
    choices[i] = rows.begin()[i].choice;
  }
  return choices;
}

inline constexpr auto kMetrics = choicesOf<Metric>({
    {Metric::Depth,
     {"depth", "Depth", "Measured straight ahead, so turning the camera changes a point's fog."}},
    {Metric::Distance,
     {"distance", "Distance", "The true distance from the eye, the same whichever way you look."}},
    {Metric::FragCoord,
     {"fragcoord", "Z-buffer", "gl_FragCoord.z, from 0 to 1: free, but tied to the clip planes."}},
});
inline constexpr auto kStages = choicesOf<Stage>({
    {Stage::Fragment, {"fragment", "Per pixel", "The fog is worked out for every pixel."}},
    {Stage::Vertex,
     {"vertex", "Per vertex", "The fog is worked out at the corners and spread between them."}},
});
inline constexpr auto kMixes = choicesOf<Mix>({
    {Mix::Srgb, {"srgb", "sRGB", "Blends the stored values, as most tutorials do."}},
    {Mix::Linear,
     {"linear", "Linear", "Blends amounts of light, as physically based renderers do."}},
});
inline constexpr auto kViews = choicesOf<View>({
    {View::Shaded, {"shaded", "Picture", "The fogged scene."}},
    {View::Amount,
     {"amount", "Fog amount",
      "The fog amount F as a grey level: black is clear, white is hidden."}},
    {View::Coarse,
     {"coarse", "32 levels", "The picture in 32 levels a channel, not 256, so that bands show."}},
});
inline constexpr auto kSkies = choicesOf<Sky>({
    {Sky::Clear, {"clear", "None", "The sky is left unfogged."}},
    {Sky::Horizon, {"horizon", "Horizon", "The sky is fogged low down and clear overhead."}},
    {Sky::Full, {"full", "Full", "The whole sky is fogged."}},
});
inline constexpr auto kFogSources = choicesOf<FogFrom>({
    {FogFrom::Colour, {"colour", "Colour", "Far things fade to the fog colour."}},
    {FogFrom::Sky, {"sky", "Sky", "Far things fade to the sky behind them, and leave no outline."}},
});
inline constexpr auto kSpriteFogs = choicesOf<SpriteFog>({
    {SpriteFog::Blend,
     {"blend", "By blend", "Glows fade out, and smoke is fogged as far as it covers."}},
    {SpriteFog::Surface,
     {"surface", "As surfaces", "The classic fault: sprites get the mix that solid things get."}},
});
inline constexpr auto kFogCodes = choicesOf<FogCode>({
    {FogCode::BuiltIn,
     {"built-in", "Built-in", "The engine's own fog: a few lines, with its own formula."}},
    {FogCode::DropIn,
     {"drop-in", "Drop-in", "All of the lab's fog, in one file that you add to your project."}},
});
inline constexpr auto kBackgroundMeanings = choicesOf<BackgroundAs>({
    {BackgroundAs::Screen, {"screen", "On screen", "The colour that shows."}},
    {BackgroundAs::Given, {"given", "As given", "The colour that the engine is given."}},
});
inline constexpr auto kTextures = choicesOf<CubeTexture>({
    {CubeTexture::Auto, {"auto", "Auto", "The texture that belongs to the scene."}},
    {CubeTexture::Tile, {"tile", "Tile", "A sunset poster."}},
    {CubeTexture::Stone, {"stone", "Stone", "Cobbles."}},
    {CubeTexture::Plain, {"plain", "Plain", "One flat colour, for measuring."}},
    {CubeTexture::Own,
     {"own", "Yours", "An image of your own. It stays in this browser, and no link carries it."}},
});
inline constexpr auto kQualities = choicesOf<Quality>({
    {Quality::Low, {"low", "Low", "16 steps a ray, at a quarter of the resolution."}},
    {Quality::Medium, {"medium", "Medium", "32 steps a ray, at a third of the resolution."}},
    {Quality::High, {"high", "High", "64 steps a ray, at half the resolution."}},
});

}  // namespace foglab
