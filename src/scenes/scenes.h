#pragma once

#include <cstdint>
#include <span>

#include "text/choice.h"
#include "world/camera.h"
#include "world/geometry.h"
#include "world/textures.h"

namespace foglab {

enum class Scene : std::uint8_t {
  Cube,
  Row,
  Ring,
  Valley,
  Stone,
  Floor,
  Quads,
  Field,
  Lanterns,
  Count
};

// The settings that a scene may read.
struct SceneInputs {
  double time = 0;
  int count = 0;
  int seed = 0;
  glm::mat3 cameraAxes{1};  // for sprites to face; known only once the viewpoint is
};

// A scene's fog, camera and geometry. Lengths are in its own units, before any scale.
struct SceneInfo {
  Choice choice;  // its help is the panel's caption
  float range;    // the distances worth a slider or a plot

  // Picking the scene in the panel sets these.
  float near;
  float far;
  float density;
  float falloff;
  float base;
  float fov = 60;
  float leastWidth = 0;   // the horizontal field of view, in degrees, that shows its point
  float pickedWidth = 0;  // a wider one for when it is picked in the panel
  float hour = 17;        // outdoors

  bool moves = true;
  bool textured = true;
  bool outdoors = false;      // lit, under a sky
  bool showsMetrics = false;  // its point is lost on a curve that has no metric
  CubeTexture texture = CubeTexture::Tile;

  Viewpoint (*viewpoint)(const SceneInputs&);
  void (*arrange)(const SceneInputs&, Geometry&);
  float (*lowestEye)(glm::vec2 at, int seed) = nullptr;  // keeps the camera out of the ground
};

// Each has a file of its name.
extern const SceneInfo kCubeScene, kRowScene, kRingScene, kValleyScene, kStoneScene, kFloorScene,
    kQuadsScene, kFieldScene, kLanternsScene;

std::span<const SceneInfo> scenes();
const SceneInfo& sceneInfo(Scene scene);

}  // namespace foglab
