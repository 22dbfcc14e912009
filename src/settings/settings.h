#pragma once

#include <array>
#include <optional>

#include "engines/engines.h"
#include "fog/fog.h"
#include "scenes/scenes.h"
#include "world/textures.h"

namespace foglab {

// An index into lessons(). No code singles one out, so none has a name here.
enum class Lesson : std::uint8_t {};

enum class View : std::uint8_t { Shaded, Amount, Coarse, Count };
enum class Sky : std::uint8_t { Clear, Horizon, Full, Count };
enum class Quality : std::uint8_t { Low, Medium, High, Count };
enum class BackgroundAs : std::uint8_t { Screen, Given, Count };
enum class SpriteFog : std::uint8_t { Blend, Surface, Count };

// How another pane of a comparison differs from the first.
struct Variant {
  std::optional<Curve> curve;
  std::optional<Metric> metric;
  std::optional<Stage> stage;
  std::optional<Mix> mix;
  std::optional<Engine> engine;
  std::optional<ExportTarget> fit;  // an export's result, in place of all the above

  bool operator==(const Variant&) const = default;
};

// The numbers of a fog whose unit goes by its metric.
struct FogNumbers {
  float near = 0;
  float far = 0;
  float density = 0;
  float start = 0;

  bool operator==(const FogNumbers&) const = default;
};

// All that a link can say about the picture. table.cpp describes each member.
// The defaults belong to link format 1 and never change.
struct Settings {
  Scene scene = Scene::Row;
  Fog fog;                              // in scene units, whatever its metric
  std::optional<FogNumbers> windowFog;  // as given in window depth; none: converted from `fog`
  std::optional<Colour> background;     // none: it follows the fog
  BackgroundAs backgroundAs = BackgroundAs::Screen;
  Engine engine = Engine::None;
  Project project;
  bool dither = false;
  Quality quality = Quality::Medium;
  View view = View::Shaded;
  SpriteFog spriteFog = SpriteFog::Blend;

  float scale = 1;  // multiplies the scene and the camera's position, lift included
  float fov = 60;   // vertical, degrees
  Clip clip;
  float yaw = 0;  // degrees from the scene's own viewpoint
  float pitch = 0;
  float zoom = 1;
  float lift = 0;
  glm::vec2 pan{0};  // along x and z, in the visitor's level

  double time = 0;  // seconds
  bool paused = false;

  float hour = 17;
  Sky sky = Sky::Horizon;
  bool fogFollowsLight = false;
  int seed = 1;

  int count = 10000;
  bool cull = true;

  CubeTexture texture = CubeTexture::Auto;
  Colour surface{0x000000};

  bool compare = false;
  float split = 0.5F;
  std::array<Variant, 3> variants;

  bool ui = true;
  std::optional<Lesson> lesson;

  bool operator==(const Settings&) const = default;
};

}  // namespace foglab
