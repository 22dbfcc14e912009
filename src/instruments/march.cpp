#include "instruments/march.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "fog/curves.h"
#include "settings/world_size.h"
#include "world/noise.h"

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
  return {glm::vec3(2.5F, 7, 2.5F) / sceneRange(settings), glm::fract(wind * settings.time)};
}

float marchLength(const Settings& settings) { return sceneRange(settings); }

float patchyDensityAt(const Frame& frame, const Fog& fog, glm::vec3 point) {
  return densityAt(fog, point.y) * patchiness(frame, fog, point);
}

float opticalDepthAlong(const Frame& frame, const Fog& fog, const Ray& ray, float from, float to) {
  if (to <= fog.start) return 0;
  from = std::max(from, fog.start);
  const float even = heightOpticalDepth(fog, {to - from, ray.at(from).y, ray.at(to).y});
  if (from >= fog.start + marchLength(frame.settings)) return even;
  return even * patchiness(frame, fog, ray.at((from + to) / 2));
}

Scattering marchRay(const Frame& frame, const Fog& fog, const Ray& ray, float distance) {
  constexpr int kSteps = 256;
  constexpr int kShares = 1024;
  const float marched = std::min(distance, fog.start + marchLength(frame.settings));
  const float length = std::max(marched - fog.start, 0.0F) / kSteps;
  std::array<float, kSteps + 1> amounts{};  // F at the end of each step
  float opticalDepth = 0;
  for (int step = 0; step < kSteps; ++step) {
    const float from = fog.start + length * static_cast<float>(step);
    opticalDepth += opticalDepthAlong(frame, fog, ray, from, from + length);
    amounts[step + 1] = -std::expm1(-opticalDepth);
  }
  const float amount =
      -std::expm1(-opticalDepth - opticalDepthAlong(frame, fog, ray, marched, distance));
  if (!fog.shadows || amounts.back() < 1e-6F) return {amount * fog.opacity, 1};

  // Each of these points stands for an equal share of the fog that can be seen.
  const float share = amounts.back() / kShares;
  std::array<float, kShares> points{};
  int step = 0;
  for (int i = 0; i < kShares; ++i) {
    const float middle = share * (static_cast<float>(i) + 0.5F);
    while (amounts[step + 1] < middle) ++step;
    const float within = (middle - amounts[step]) / (amounts[step + 1] - amounts[step]);
    points[i] = fog.start + length * (static_cast<float>(step) + within);
  }
  std::array<bool, kShares> inShade{};
  markShade(frame, ray, points, inShade);
  const float shaded = share * static_cast<float>(std::count(inShade.begin(), inShade.end(), true));
  return {amount * fog.opacity, 1 - shaded / amount};
}

glm::vec3 scatteredColour(const Atmosphere& atmosphere, glm::vec3 ray, float sunShare) {
  glm::vec3 colour = fogColourAlong(atmosphere, ray);
  // Shadow takes the glow away.
  if (atmosphere.fog.from == FogFrom::Colour) {
    colour = glm::mix(atmosphere.colour, colour, sunShare);
  }
  return glsl::expose(colour, glsl::exposureOf(glm::dot(ray, atmosphere.toSun),
                                               atmosphere.fog.anisotropy, sunShare));
}

}  // namespace foglab
