#pragma once

#include <span>

#include "frame/frame.h"

namespace foglab {

// For each of the rising `distances` along `ray`, sets `shaded` if something there hides the sun.
void markShade(const Frame& frame, const Ray& ray, std::span<const float> distances,
               std::span<bool> shaded);

}  // namespace foglab
