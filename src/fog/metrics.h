#pragma once

#include <glm/vec3.hpp>

#include "fog/fog.h"

namespace foglab {

// d: how far away a view-space position is by a metric.
float measure(Metric metric, glm::vec3 viewPosition, Clip clip);

// The depth at which the view axis measures d: the inverse of `measure` along that axis.
float depthOfMeasure(Metric metric, float d, Clip clip);

}  // namespace foglab
