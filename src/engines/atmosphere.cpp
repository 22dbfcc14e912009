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

void giveBackground(Atmosphere& atmosphere, glm::vec3 given) {
  const Tone& tone = atmosphere.fog.tone;
  atmosphere.givenBackground = given;
  atmosphere.background = tone.mapsClearColour() ? toneMap(tone, given) : given;
}

glm::vec3 clearColourOf(const Atmosphere& atmosphere) {
  if (!atmosphere.backgroundIsFog) {
    return atmosphere.givenBackground.value_or(atmosphere.background);
  }
  const Tone& tone = atmosphere.fog.tone;
  return tone.inMaterials ? toneMap(tone.afterFog(), atmosphere.colour) : atmosphere.colour;
}

glm::vec3 backgroundOnScreen(const Atmosphere& atmosphere, glm::vec3 fogColour, float amount) {
  DrawnFog fog = atmosphere.fog;
  if (atmosphere.backgroundIsFog) return colourOnScreen(fog, fogColour);
  if (!uses(fog, UsesHeight)) return atmosphere.background;
  if (fog.skyBlend == SkyBlend::OnScreen) {
    return glm::mix(atmosphere.background, colourOnScreen(fog, fogColour), amount);
  }
  if (fog.skyBlend == SkyBlend::InLight) fog.mix = Mix::Linear;
  const glm::vec3 given = atmosphere.givenBackground.value_or(atmosphere.background);
  return colourOnScreen(fog, mixFog(fog, given, fogColour, amount));
}

}  // namespace foglab
