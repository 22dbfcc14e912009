#include "fog/metrics.h"

#include <algorithm>
#include <glm/geometric.hpp>

namespace foglab {

float measure(Metric metric, glm::vec3 viewPosition, Clip clip) {
  const float depth = -viewPosition.z;
  const float stretch = clip.far / (clip.far - clip.near);
  switch (metric) {
    case Metric::Distance:
      return glm::length(viewPosition);
    case Metric::FragCoord:
      return stretch * (1 - clip.near / std::max(depth, clip.near));
    case Metric::ClipDepth:
      return std::max(stretch * (depth - clip.near), 0.0F);
    case Metric::Depth:
      break;
  }
  return std::max(depth, 0.0F);
}

float depthOfMeasure(Metric metric, float d, Clip clip) {
  const float shrink = (clip.far - clip.near) / clip.far;
  if (metric == Metric::FragCoord) return d >= 1 ? clip.far : clip.near / (1 - d * shrink);
  if (metric == Metric::ClipDepth) return d * shrink + clip.near;
  return d;
}

}  // namespace foglab
