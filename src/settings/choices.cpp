#include "settings/choices.h"

#include <array>

namespace foglab {
namespace {

constexpr auto kMetrics = std::to_array<Choice>({
    {"depth", "Depth", "Measured straight ahead, so turning the camera changes a point's fog."},
    {"distance", "Distance", "The true distance from the eye, the same whichever way you look."},
    {"fragcoord", "Z-buffer", "gl_FragCoord.z, from 0 to 1: free, but tied to the clip planes."},
});
constexpr auto kStages = std::to_array<Choice>({
    {"fragment", "Per pixel", "The fog is worked out for every pixel."},
    {"vertex", "Per vertex", "The fog is worked out at the corners and spread between them."},
});
constexpr auto kMixes = std::to_array<Choice>({
    {"srgb", "sRGB", "Blends the stored values, as most tutorials do."},
    {"linear", "Linear", "Blends amounts of light, as physically based renderers do."},
});
constexpr auto kViews = std::to_array<Choice>({
    {"shaded", "Picture", "The fogged scene."},
    {"amount", "Fog amount", "The fog amount F as a grey level: black is clear, white is hidden."},
});
constexpr auto kSkies = std::to_array<Choice>({
    {"clear", "None", "The sky is left unfogged."},
    {"horizon", "Horizon", "The sky is fogged low down and clear overhead."},
    {"full", "Full", "The whole sky is fogged."},
});
constexpr auto kTextures = std::to_array<Choice>({
    {"auto", "Auto", "The texture that belongs to the scene."},
    {"tile", "Tile", "A sunset poster."},
    {"stone", "Stone", "Cobbles."},
    {"plain", "Plain", "One flat colour, for measuring."},
    {"own", "Yours", "An image of your own. It stays in this browser, and no link carries it."},
});
constexpr auto kQualities = std::to_array<Choice>({
    {"low", "Low", "16 steps a ray, at a quarter of the resolution."},
    {"medium", "Medium", "32 steps a ray, at a third of the resolution."},
    {"high", "High", "64 steps a ray, at half the resolution."},
});

}  // namespace

std::span<const Choice> metricChoices() { return kMetrics; }
std::span<const Choice> stageChoices() { return kStages; }
std::span<const Choice> mixChoices() { return kMixes; }
std::span<const Choice> viewChoices() { return kViews; }
std::span<const Choice> skyChoices() { return kSkies; }
std::span<const Choice> textureChoices() { return kTextures; }
std::span<const Choice> qualityChoices() { return kQualities; }

}  // namespace foglab
