#include "scene/volume.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "fog/height.h"
#include "scene/noise.h"
#include "scene/picking.h"
#include "settings/scenes.h"

namespace foglab {
namespace {

float patchiness(const Frame& frame, const Fog& fog, glm::vec3 point) {
  if (fog.noise == 0) return 1;
  const Patches patches = patchesOf(frame.settings);
  return 1 + fog.noise * (2 * samplePatches(point * patches.scale + patches.drift) - 1);
}

}  // namespace

Patches patchesOf(const Settings& settings) {
  // Banks of mist are wider than they are tall.
  const glm::dvec3 wind{0.016, 0.004, 0.006};
  return {glm::vec3(2.5F, 7, 2.5F) / sceneInfo(settings.scene).reach,
          glm::fract(wind * settings.time)};
}

float marchReach(const Settings& settings) { return sceneInfo(settings.scene).reach; }

float patchyDensityAt(const Frame& frame, const Fog& fog, glm::vec3 point) {
  return densityAt(fog, point.y) * patchiness(frame, fog, point);
}

float opticalDepthAlong(const Frame& frame, const Fog& fog, const Ray& ray, float from, float to) {
  const float even = heightOpticalDepth(fog, {to - from, ray.at(from).y, ray.at(to).y});
  if (from >= marchReach(frame.settings)) return even;
  return even * patchiness(frame, fog, ray.at((from + to) / 2));
}

Scattering marchRay(const Frame& frame, const Fog& fog, const Ray& ray, float distance) {
  constexpr int kSteps = 96;
  const float marched = std::min(distance, marchReach(frame.settings));
  float transmittance = 1;
  float shaded = 0;
  for (int step = 0; step < kSteps; ++step) {
    const float from = marched * static_cast<float>(step) / kSteps;
    const float to = marched * static_cast<float>(step + 1) / kSteps;
    const float stopped =
        transmittance * (1 - std::exp(-opticalDepthAlong(frame, fog, ray, from, to)));
    if (fog.shadows && stopped > 1e-4F && isShadowed(frame, ray.at((from + to) / 2))) {
      shaded += stopped;
    }
    transmittance -= stopped;
  }
  transmittance *= std::exp(-opticalDepthAlong(frame, fog, ray, marched, distance));
  return {1 - transmittance, 1 - shaded / std::max(1 - transmittance, 1e-6F)};
}

glm::vec3 scatteredColour(const Atmosphere& atmosphere, glm::vec3 ray, float sunShare) {
  const glm::vec3 colour = glm::mix(atmosphere.colour, fogColourAlong(atmosphere, ray), sunShare);
  return expose(colour, exposureOf(atmosphere.fog, glm::dot(ray, atmosphere.toSun), sunShare));
}

}  // namespace foglab
