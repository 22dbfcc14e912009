#include "colour/tone.h"

#include <algorithm>
#include <cmath>
#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>

#include "colour/srgb.h"

namespace foglab {
namespace {

// Both curves are (a x^2 + b x + c) / (d x^2 + e x + f).
struct Rational {
  float a, b, c, d, e, f;

  [[nodiscard]] glm::vec3 at(glm::vec3 x) const {
    for (int i = 0; i < 3; ++i) x[i] = ((a * x[i] + b) * x[i] + c) / ((d * x[i] + e) * x[i] + f);
    return x;
  }

  [[nodiscard]] glm::vec3 solve(glm::vec3 y) const {
    for (int i = 0; i < 3; ++i) {
      const float square = a - d * y[i];
      const float line = b - e * y[i];
      y[i] = (std::sqrt(line * line - 4 * square * (c - f * y[i])) - line) / (2 * square);
    }
    return y;
  }
};
constexpr Rational kHill{1, 0.0245786F, -0.000090537F, 0.983729F, 0.432951F, 0.238081F};
constexpr Rational kNarkowicz{2.51F, 0.03F, 0, 2.43F, 0.59F, 0.14F};

constexpr glm::mat3 kIntoAces{0.59719F, 0.076F,   0.0284F,  0.35458F, 0.90834F,
                              0.13383F, 0.04823F, 0.01566F, 0.83777F};
constexpr glm::mat3 kOutOfAces{1.60475F,  -0.10208F, -0.00327F, -0.53108F, 1.10813F,
                               -0.07276F, -0.07367F, -0.00605F, 1.07602F};

glm::vec3 toStored(const Tone& tone, glm::vec3 light) {
  for (int i = 0; i < 3; ++i) {
    const float value = std::max(light[i], 0.0F);
    light[i] = tone.pureGamma ? std::pow(value, 1 / 2.2F) : linearToSrgb(value);
  }
  return light;
}

}  // namespace

glm::vec3 hillAces(glm::vec3 light) { return kOutOfAces * kHill.at(kIntoAces * light); }

glm::vec3 inverseHillAces(glm::vec3 shown) {
  static const glm::mat3 fromScreen = glm::inverse(kOutOfAces);
  static const glm::mat3 toScene = glm::inverse(kIntoAces);
  return toScene * kHill.solve(fromScreen * shown);
}

glm::vec3 mapLight(const Tone& tone, glm::vec3 light) {
  light *= tone.exposure;
  light = (tone.curve == ToneCurve::Hill ? hillAces(light) : kNarkowicz.at(light)) * tone.gain;
  // Not glm::clamp, which at -Oz is six calls in the fit's hottest loop.
  for (int i = 0; i < 3; ++i) light[i] = light[i] < 0 ? 0 : (light[i] > 1 ? 1 : light[i]);
  return light;
}

glm::vec3 toLight(const Tone& tone, glm::vec3 stored) {
  for (int i = 0; i < 3; ++i) {
    stored[i] = tone.pureGamma ? std::pow(stored[i], 2.2F) : srgbToLinear(stored[i]);
  }
  return stored;
}

glm::vec3 toneMap(const Tone& tone, glm::vec3 stored) {
  if (tone.curve == ToneCurve::None) return stored;
  return toStored(tone, mapLight(tone, toLight(tone, stored)));
}

glm::vec3 inverseToneMap(const Tone& tone, glm::vec3 shown) {
  // Hill's curve is black for a little way, and no light is the plainest of those.
  if (tone.curve == ToneCurve::None || shown == glm::vec3(0)) return shown;
  const glm::vec3 light = toLight(tone, shown) / tone.gain;
  return toStored(
      tone, (tone.curve == ToneCurve::Hill ? inverseHillAces(light) : kNarkowicz.solve(light)) /
                tone.exposure);
}

}  // namespace foglab
