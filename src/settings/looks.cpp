#include "settings/looks.h"

#include <utility>

namespace foglab {
namespace {

// Near and Far are the scene's own, for whoever goes on to a curve that reads them.
// clang-format off
constexpr auto kLooks = std::to_array<Look>({
    {{"morning", "Morning mist", "Mist lies on the lake at sunrise. Drag Base to raise it."},
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Height, .colour{0xd8e4ff}, .near = 0, .far = 1000, .density = 0.0045F,
           .falloff = 0.029F, .base = 22, .glow = 0.65F},
      .fov = 42, .lift = -9, .hour = 6.66F, .fogFollowsLight = true}},
    {{"golden", "Golden haze", "Thin haze glows round a low sun. Drag Density."},
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Height, .colour{0xf09c4c}, .near = 0, .far = 1000, .density = 0.0026F,
           .falloff = 0.008F, .base = 30, .glow = 1},
      .fov = 42, .yaw = -3, .zoom = 1.1F, .lift = -14, .hour = 17.62F, .seed = 5}},
    {{"shafts", "Light shafts", "Trees cast their shadows into the fog. Drag the picture."},
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Volumetric, .colour{0x2c5c80}, .near = 0, .far = 1000, .density = 0.0052F,
           .falloff = 0.05F, .base = 28, .glow = 1, .noise = 0.3F, .anisotropy = 0.45F,
           .shadows = true},
      .fov = 45, .yaw = -6, .zoom = 2.7F, .lift = -22.5F, .hour = 17.75F, .fogFollowsLight = true,
      .seed = 3}},
    {{"clouds", "Sea of cloud", "Ridges stand above a thick layer. Drag Falloff to soften it."},
     {.scene = Scene::Valley,
      .fog{.curve = Curve::Height, .colour{0xa090d4}, .near = 0, .far = 1000, .density = 0.004F,
           .falloff = 0.033F, .base = 85, .glow = 0.85F},
      .fov = 42, .yaw = -4, .pitch = -5, .lift = 120, .hour = 18.25F, .seed = 3}},
    {{"night", "Night lanterns", "Warm lamps fade into cold fog. Drag Density."},
     {.scene = Scene::Lanterns,
      .fog{.curve = Curve::Height, .colour{0xc0ffff}, .near = 0, .far = 55, .density = 0.048F,
           .falloff = 0.17F, .base = 3, .glow = 0.8F},
      .fov = 50, .pitch = 2, .hour = 22, .fogFollowsLight = true}},
    {{"row", "The row", "The forty cubes, as the page opens."}, {}},
});
// clang-format on

}  // namespace

std::span<const Look> looks() { return kLooks; }

const Look* lookOf(const Settings& settings) {
  for (const Look& look : kLooks) {
    const Settings& own = look.settings;
    if (own.scene == settings.scene && own.fog == settings.fog && own.hour == settings.hour) {
      return &look;
    }
  }
  return nullptr;
}

void setUpLook(Settings& settings, const Look& look) {
  const Settings before = std::exchange(settings, look.settings);
  settings.paused = before.paused;
  settings.ui = before.ui;
  settings.quality = before.quality;
  settings.texture = before.texture;
  settings.surface = before.surface;
  settings.engine = before.engine;
  settings.project = before.project;
}

}  // namespace foglab
