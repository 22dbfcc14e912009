#include "engines/atmosphere.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <glm/geometric.hpp>
#include <numbers>

#include "fog/height.h"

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
  if (atmosphere.fog.addedSun == 0 || share == 0) {
    return glm::mix(atmosphere.colour, atmosphere.sunColour, share);
  }
  const glm::vec3 light = toLight({}, atmosphere.colour) +
                          toLight({}, atmosphere.sunColour) * (share * atmosphere.fog.addedSun);
  return {linearToSrgb(light.r), linearToSrgb(light.g), linearToSrgb(light.b)};
}

float exposureOf(const Fog& fog, float cosAngle, float sunShare) {
  const float sun = 4 * std::numbers::pi_v<float> * phase(cosAngle, fog.anisotropy) * sunShare;
  return std::sqrt(0.12F + 0.88F * sun);
}

glm::vec3 expose(glm::vec3 colour, float exposure) {
  if (exposure <= 1) return colour * exposure;
  return 1.0F - glm::pow(glm::max(1.0F - colour, 0.0F), glm::vec3(exposure));
}

float mixFog(Mix mix, float surface, float fogColour, float amount) {
  switch (mix) {
    case Mix::Linear:
      return linearToSrgb(glm::mix(srgbToLinear(surface), srgbToLinear(fogColour), amount));
    case Mix::Gamma:
      return std::pow(glm::mix(std::pow(surface, 2.2F), std::pow(fogColour, 2.2F), amount),
                      1 / 2.2F);
    case Mix::Srgb:
      break;
  }
  return glm::mix(surface, fogColour, amount);
}

glm::vec3 mixFog(Mix mix, glm::vec3 surface, glm::vec3 fogColour, float amount) {
  return {mixFog(mix, surface.r, fogColour.r, amount), mixFog(mix, surface.g, fogColour.g, amount),
          mixFog(mix, surface.b, fogColour.b, amount)};
}

glm::vec3 shownSurface(const Fog& fog, glm::vec3 surface, glm::vec3 fogColour, float amount) {
  if (fog.tone.beforeFog) surface = toneMap(fog.tone, surface);
  return shownColour(fog, mixFog(fog.mix, surface, fogColour, amount));
}

glm::vec3 shownColour(const Fog& fog, glm::vec3 fogColour) {
  for (int i = 0; fog.tone.packed && i < 3; ++i) {
    fogColour[i] = linearToSrgb(srgbToLinear(fogColour[i]) * kPackedShare[i]);
  }
  return glm::min(fog.tone.mapsFog() ? toneMap(fog.tone, fogColour) : fogColour, 1.0F);
}

}  // namespace foglab
