#include "engines/drawn_fog.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace foglab {

DrawnFog withoutIgnored(DrawnFog fog) {
  if (fog.curve == Curve::Off) fog.glow = fog.skyAffect = 0;
  if (uses(fog, UsesHeight)) fog.metric = Metric::Distance;
  if (uses(fog, UsesMarch)) {
    fog.stage = Stage::Fragment;
  } else {
    fog.noise = fog.anisotropy = 0;
    fog.shadows = false;
  }
  return fog;
}

float transmittancePowerOf(const DrawnFog& fog) {
  return fog.quirks.transmittancePower * (fog.curve == Curve::Exp ? fog.quirks.expPower : 1);
}

float measure(const DrawnFog& fog, glm::vec3 viewPosition, Clip clip) {
  if (fog.metric == Metric::Distance) return glm::length(viewPosition);
  const float depth = -viewPosition.z;
  const float stretch = clip.far / (clip.far - clip.near);
  if (fog.metric == Metric::FragCoord) {
    return stretch * (1 - clip.near / std::max(depth, clip.near));
  }
  return std::max(fog.quirks.fromNearPlane ? stretch * (depth - clip.near) : depth, 0.0F);
}

float depthOfMeasure(const DrawnFog& fog, float d, Clip clip) {
  const float shrink = (clip.far - clip.near) / clip.far;
  if (fog.metric == Metric::FragCoord) return d >= 1 ? clip.far : clip.near / (1 - d * shrink);
  return fog.quirks.fromNearPlane ? d * shrink + clip.near : d;
}

float fogAmount(const DrawnFog& fog, const Path& path) {
  const float amount = curveAmount(fog, path);
  const float power = transmittancePowerOf(fog);
  return (power == 1 ? amount : 1 - std::pow(1 - amount, power)) * fog.opacity;
}

float distanceOfAmount(const DrawnFog& fog, float amount, float limit) {
  float clear = 0;
  float fogged = limit;
  for (int step = 0; step < 40; ++step) {
    const float middle = (clear + fogged) / 2;
    (fogAmount(fog, {middle, fog.base, fog.base}) >= amount ? fogged : clear) = middle;
  }
  return fogged;
}

float visibilityFactor(const DrawnFog& fog) {
  DrawnFog unit = fog;
  if (!uses(fog, UsesDensity)) unit.curve = Curve::Exp;
  unit.density = unit.opacity = 1;
  unit.start = 0;
  return distanceOfAmount(unit, 0.95F, 1e5F);
}

glm::vec3 mixFog(const DrawnFog& fog, glm::vec3 surface, glm::vec3 fogColour, float amount) {
  if (fog.mix == Mix::Srgb) return glm::mix(surface, fogColour, amount);
  const Encoding encoding = fog.quirks.mixEncoding;
  return toStored(glm::mix(toLight(surface, encoding), toLight(fogColour, encoding), amount),
                  encoding);
}

glm::vec3 surfaceOnScreen(const DrawnFog& fog, glm::vec3 surface, glm::vec3 fogColour,
                          float amount) {
  if (fog.tone.beforeFog) surface = toneMap(fog.tone, surface);
  return colourOnScreen(fog, mixFog(fog, surface, fogColour, amount));
}

glm::vec3 colourOnScreen(const DrawnFog& fog, glm::vec3 fogColour) {
  if (fog.tone.packed) fogColour = toStored(toLight(fogColour) * kPackedShare);
  return glm::min(toneMap(fog.tone.afterFog(), fogColour), 1.0F);
}

}  // namespace foglab
