#include "engines/blend.h"

#include <cmath>

namespace foglab {
namespace {

// Stored values by the fourth root of the light, over which both encodings are nearly parabolas.
// The table is within 0.01 levels of them, and several times faster than pow.
constexpr std::size_t kTableSteps = 256;
using Encoding = std::array<float, kTableSteps + 2>;

Encoding tabulate(Mix mix) {
  Encoding table{};
  for (std::size_t i = 0; i < table.size(); ++i) {
    const float light = std::pow(static_cast<float>(i) / kTableSteps, 4.0F);
    table[i] = mix == Mix::Linear ? linearToSrgb(light) : std::pow(light, 1 / 2.2F);
  }
  return table;
}

const float* encodingOf(Mix mix) {
  static const std::array tables{tabulate(Mix::Linear), tabulate(Mix::Gamma)};
  return mix == Mix::Srgb ? nullptr : tables[mix == Mix::Gamma ? 1 : 0].data();
}

}  // namespace

float toMixSpace(Mix mix, float stored) {
  if (mix == Mix::Srgb) return stored;
  return mix == Mix::Linear ? srgbToLinear(stored) : std::pow(stored, 2.2F);
}

Blend makeBlend(Mix mix, float fogColour) {
  Blend blend{.encoding = encodingOf(mix), .fog = toMixSpace(mix, fogColour)};
  for (std::size_t i = 0; i < kSurfaceCount; ++i) {
    const float rung = static_cast<float>(i) / (kSurfaceCount - 1);
    blend.surfaces[i] = toMixSpace(mix, rung * rung);
  }
  return blend;
}

Ladder shadesOf(const Blend& blend, float amount) {
  Ladder shades;
  for (std::size_t i = 0; i < kSurfaceCount; ++i) {
    shades[i] = blend.surfaces[i] * (1 - amount) + blend.fog * amount;
    if (blend.encoding == nullptr) continue;
    // Rounding can carry the light just outside 0 to 1; the table has a spare entry for that.
    const float place = std::sqrt(std::sqrt(std::abs(shades[i]))) * kTableSteps;
    const auto step = static_cast<int>(place);
    const float* entry = blend.encoding + step;
    shades[i] = entry[0] + (entry[1] - entry[0]) * (place - static_cast<float>(step));
  }
  return shades;
}

}  // namespace foglab
