#include "engines/atmosphere.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace foglab {
namespace {

// As in shaders/light.glsl.
glm::vec3 skyBehind(const Atmosphere& atmosphere, glm::vec3 ray) {
  const float low = 1 - std::clamp(ray.y * 1.35F, 0.0F, 1.0F);
  const float fromSun = glm::distance(ray, atmosphere.toSun);
  const glm::vec3 sky = glm::mix(atmosphere.zenith, atmosphere.colour, low * low * low);
  const glm::vec3 sun = atmosphere.sunColour;
  return glm::mix(sky, glm::max(sky, sun) * 0.6F + sun * 0.4F,
                  atmosphere.sunHalo / (1 + fromSun * 9 + fromSun * fromSun * 30));
}

}  // namespace

glm::vec3 fogColourAlong(const Atmosphere& atmosphere, glm::vec3 ray) {
  if (atmosphere.fog.from == FogFrom::Sky) return skyBehind(atmosphere, ray);
  const float facing = std::max(glm::dot(ray, atmosphere.toSun), 0.0F);
  const float share = atmosphere.fog.glow * std::pow(facing, 8.0F);
  if (atmosphere.fog.quirks.addedSun == 0 || share == 0) {
    return glm::mix(atmosphere.colour, atmosphere.sunColour, share);
  }
  return toStored(toLight(atmosphere.colour) +
                  toLight(atmosphere.sunColour) * (share * atmosphere.fog.quirks.addedSun));
}

}  // namespace foglab
