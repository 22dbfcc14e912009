#include "frame/fog_cut.h"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/vector_relational.hpp>

#include "engines/drawn_fog.h"

namespace foglab {
namespace {

constexpr float kHalfLevel = 0.5F / 255;

// Whether neither black nor white shows through this much fog.
bool hides(const Atmosphere& atmosphere, View view, float amount) {
  if (view == View::Amount) return 1 - amount <= kHalfLevel;
  for (const glm::vec3 colour : {atmosphere.colour, fogColourAlong(atmosphere, atmosphere.toSun)}) {
    for (const float surface : {0.0F, 1.0F}) {
      const glm::vec3 seen = surfaceOnScreen(atmosphere.fog, glm::vec3(surface), colour, amount);
      const glm::vec3 gap = glm::abs(seen - colourOnScreen(atmosphere.fog, colour));
      if (glm::any(glm::greaterThan(gap, glm::vec3(kHalfLevel)))) return false;
    }
  }
  return true;
}

const char* whyNothingIsHidden(const Atmosphere& atmosphere, View view) {
  const DrawnFog& fog = atmosphere.fog;
  if (fog.curve == Curve::Off) return "there is no fog";
  if (fog.opacity < 1) return "below full opacity, fog hides nothing";
  if (uses(fog, UsesAmount)) return "constant fog does not grow with distance";
  if (fog.stage == Stage::Vertex) return "fog per vertex gets the ground behind the cubes wrong";
  if (fog.noise > 0) return "patchy fog has clear gaps";
  if (view == View::Amount) return nullptr;
  if (view == View::Coarse) return "in 32 levels a faint cube can still show";
  if (fog.shadows || fog.anisotropy != 0) return "far cubes change how the fog is lit";
  const bool matches =
      atmosphere.background == colourOnScreen(fog, atmosphere.colour) && fog.glow == 0;
  if (!atmosphere.backgroundIsFog && !matches) return "fogged cubes show against this background";
  return nullptr;
}

}  // namespace

Culling findFogCut(const Frame& frame) {
  const Camera& camera = frame.camera;
  const View view = frame.settings.view;
  const float cubeSide = frame.settings.scale;  // and so its top, where height fog is thinnest
  Culling cut;
  for (const Pane& pane : frame.panes()) {
    const DrawnFog& fog = pane.atmosphere.fog;
    const auto hiddenAt = [&](float depth) {
      const Path path{measure(fog, {0, 0, -depth}, camera.clip), camera.eye.y, cubeSide};
      return hides(pane.atmosphere, view, fogAmount(fog, path));
    };
    float visible = 0;
    float hidden = camera.clip.far;
    const char* reason = whyNothingIsHidden(pane.atmosphere, view);
    if (reason == nullptr && !hiddenAt(hidden)) reason = "cubes still show at the far plane";
    if (reason != nullptr) return {.depth = camera.clip.far, .frustumOnly = reason};
    while (hidden - visible > 0.01F * cubeSide + hidden * 1e-3F) {
      const float middle = (visible + hidden) / 2;
      (hiddenAt(middle) ? hidden : visible) = middle;
    }
    float& limit = fog.metric == Metric::Distance ? cut.distance : cut.depth;
    limit = std::max(limit, hidden);
  }
  return cut;
}

}  // namespace foglab
