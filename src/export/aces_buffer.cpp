#include "export/aces_buffer.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "colour/tone.h"

namespace foglab {
namespace {

// A whole step, since a GPU may truncate.
float halfFloatStep(float value) { return std::exp2(std::floor(std::log2(std::abs(value))) - 10); }

// The most that a colour's stored values move when its light does by `change`.
float levelsOf(glm::vec3 onScreen, glm::vec3 change) {
  float most = 0;
  for (int i = 0; i < 3; ++i) {
    const float moved = std::clamp(onScreen[i] + change[i], 0.0F, 1.0F);
    most = std::max(most, std::abs(linearToSrgb(moved) - linearToSrgb(onScreen[i])));
  }
  return 255 * most;
}

void include(AcesBufferLoss& loss, glm::vec3 stored) {
  const glm::vec3 onScreen = toLight(stored);
  const glm::vec3 light = glsl::inverseHillAces(onScreen);
  glm::vec3 change(0);
  for (int i = 0; i < 3; ++i) {
    glm::vec3 rounded = light;
    rounded[i] += halfFloatStep(light[i]);
    change += glm::abs(glsl::hillAces(rounded) - onScreen);
  }
  loss.rounded = std::max({loss.rounded, levelsOf(onScreen, change), levelsOf(onScreen, -change)});
  loss.clamped =
      std::max(loss.clamped, levelsOf(onScreen, glsl::hillAces(glm::max(light, 0.0F)) - onScreen));
}

}  // namespace

AcesBufferLoss acesBufferLoss(const Atmosphere& atmosphere) {
  constexpr int kSteps = 8;
  const glm::vec3 glowing = glm::mix(atmosphere.colour, atmosphere.sunColour, atmosphere.fog.glow);
  AcesBufferLoss loss;
  for (const glm::vec3 fogColour : {atmosphere.colour, glowing}) {
    for (const glm::vec3 behind : {glm::vec3(0), glm::vec3(1), atmosphere.background}) {
      for (int step = 0; step <= kSteps; ++step) {
        const float amount = static_cast<float>(step) / kSteps;
        include(loss, mixFog(atmosphere.fog, behind, fogColour, amount));
      }
    }
  }
  return loss;
}

}  // namespace foglab
