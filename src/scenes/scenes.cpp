#include "scenes/scenes.h"

#include "settings/panes.h"

namespace foglab {
namespace {

constexpr auto kScenes = std::to_array<SceneInfo>({
    {.choice = {"cube", "Cube",
                "One cube. Fog is only a blend from its own colour towards the fog's."},
     .reach = 4,
     .near = 1,
     .far = 2.6F,
     .density = 0.45F,
     .falloff = 3,
     .base = 0,
     .leastWidth = 56},
    {.choice =
         {"row", "Row",
          "Forty cubes fade into fog. Drag Near and Far, then pick Ring to catch fog cheating."},
     .reach = 30,
     .near = 1.1F,
     .far = 13,
     .density = 0.092F,
     .falloff = 1,
     .base = 0,
     .leastWidth = 66},
    {.choice =
         {"ring", "Ring",
          "All eight cubes are equally far away. By Depth they clear at the edges; try Distance."},
     .reach = 8,
     .near = 3.5F,
     .far = 5.3F,
     .density = 0.21F,
     .falloff = 2,
     .base = 0,
     .leastWidth = 92,
     .showsMetrics = true},
    {.choice = {"valley", "Valley",
                "Ridges fade one behind another. Try the Height curve, or the hour under Light."},
     .reach = 1200,
     .near = 0,
     .far = 1000,
     .density = 0.0024F,
     .falloff = 0.035F,
     .base = 50,
     .fov = 45,
     .leastWidth = 50,
     .moves = false,
     .textured = false,
     .outdoors = true},
    {.choice = {"stone", "Stone", "A stone cube turns ten units away, seen through a long lens."},
     .reach = 24,
     .near = 8,
     .far = 12,
     .density = 0.07F,
     .falloff = 3,
     .base = 0,
     .fov = 12,
     .leastWidth = 12},
    {.choice = {"floor", "Floor",
                "A wide floor of just two triangles: hard on fog that is worked out per vertex."},
     .reach = 80,
     .near = 2,
     .far = 34,
     .density = 0.06F,
     .falloff = 1,
     .base = 1},
    {.choice = {"quads", "Quads",
                "Two polygons with a colour at each corner. Zoom out until the fog takes them."},
     .reach = 40,
     .near = 10,
     .far = 20,
     .density = 0.06F,
     .falloff = 2,
     .base = 1,
     .fov = 24,
     .leastWidth = 26,
     .moves = false,
     .textured = false},
    {.choice = {"field", "Field",
                "Up to a million cubes. Those that the fog hides need not be drawn at all."},
     .reach = 200,
     .near = 4,
     .far = 48,
     .density = 0.045F,
     .falloff = 0.5F,
     .base = 2},
});

}  // namespace

std::span<const SceneInfo> scenes() { return kScenes; }

const SceneInfo& sceneInfo(Scene scene) { return kScenes[static_cast<std::size_t>(scene)]; }

bool isAnimated(const Settings& settings) {
  for (int pane = 0; pane < paneCount(settings); ++pane) {
    if (paneFog(settings, pane).noise > 0) return true;
  }
  return sceneInfo(settings.scene).moves;
}

}  // namespace foglab
