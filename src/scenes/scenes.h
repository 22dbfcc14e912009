#pragma once

#include <cstdint>
#include <span>

#include "scenes/valley.h"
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
  Own,
  Count
};

// The meshes that scenes make at run time and may replace. One that never changes is a static.
struct SceneStore {
  Valley valley;
};

// What a scene may read.
struct SceneInputs {
  SceneStore& store;
  double time = 0;
  int count = 0;
  int seed = 0;
  // Known only once the viewpoint is.
  glm::mat3 cameraAxes{1};  // for sprites to face
  glm::vec3 eye{0};
};

// A scene's fog, camera and geometry, and all that other code may ask about it. Lengths are in its
// own units, before any scale.
struct SceneInfo {
  Choice choice;                          // its help is the panel's caption
  const char* distanceCaption = nullptr;  // replaces that while the metric is Distance
  bool captionNeedsMetric = false;        // it names controls that only such curves have
  float range;                            // the distances worth a slider or a plot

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
  Clip clip;              // for when the visitor's would cut it off

  bool moves = true;
  bool orbits = true;  // the camera circles a target, and so can zoom
  bool textured = true;
  bool outdoors = false;      // lit, under a sky
  bool showsMetrics = false;  // its point is lost on a curve that has no metric
  bool hasSprites = false;
  bool hasSeed = false;
  bool hasChunks = false;  // `count` cubes stand on its ground, and selectChunks culls them
  CubeTexture texture = CubeTexture::Tile;
  float ringRadius = 0;  // above 0 if its cubes stand on a circle around the eye
  float pixelCost = 1;   // against the row's, as timed on a software rasteriser

  Viewpoint (*viewpoint)(const SceneInputs&);
  void (*arrange)(const SceneInputs&, Geometry&);
  float (*lowestEye)(glm::vec2 at, int seed) = nullptr;  // keeps the camera out of the ground
  float (*relief)(glm::vec2 at, int seed) = nullptr;     // the ground's height, for the map
  float reliefRadius = 0;                                // where that ground ends

  // What is to this scene as one unit is to the cubes.
  [[nodiscard]] float unit() const { return clip.near / Clip{}.near; }
  [[nodiscard]] bool hasGuides() const { return ringRadius > 0; }
};

// Each has a file of its name.
extern const SceneInfo kCubeScene, kRowScene, kRingScene, kValleyScene, kStoneScene, kFloorScene,
    kQuadsScene, kFieldScene, kLanternsScene;
extern SceneInfo ownScene;

std::span<const SceneInfo> scenes();
const SceneInfo& sceneInfo(Scene scene);

}  // namespace foglab
