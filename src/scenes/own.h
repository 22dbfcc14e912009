#pragma once

// The visitor's level. web/level/ reads its file into pieces, whose vertices are in their places.

#include <string>

#include "scenes/scenes.h"

namespace foglab {

struct Level {
  static constexpr int kReliefSide = 256;

  std::string name;  // of its file; empty until there is one
  std::vector<std::shared_ptr<const ColourMap>> maps;
  std::vector<Batch> pieces;
  Bounds body{glm::vec3(-1), glm::vec3(1)};  // without a sky dome or an endless ground
  std::vector<float> heights;                // over the body, in rows towards +z; NaN for none
  Viewpoint viewpoint{.distance = 1};
};

// The first view of a level, as its reader chose it or its file has it. Angles are in degrees.
struct FirstView {
  glm::vec3 eye;
  float yaw;
  float pitch;
  float roll;
  float fov;
  float distance;  // to what it circles; 0 if that is not known
  float clipNear;  // 0 if the file has none
};

// What a new level is to the one before. A revision has its name, and about its size and view.
enum class Succession : std::uint8_t { First, Revision, Other };

// A page has one level, and its size decides what sceneInfo(Scene::Own) says.
Level& ownLevel();
inline bool hasOwnLevel() { return !ownLevel().name.empty(); }

}  // namespace foglab
