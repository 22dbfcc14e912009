#pragma once

// The tone mapping of a previewed engine. shaders/tone.glsl is the same on the GPU.

#include <cstdint>
#include <glm/vec3.hpp>

namespace foglab {

// The two fits to ACES that engines use: Stephen Hill's, which mixes the channels, and Krzysztof
// Narkowicz's, which does not.
enum class ToneCurve : std::uint8_t { None, Hill, Narkowicz };

struct Tone {
  ToneCurve curve = ToneCurve::None;
  float exposure = 1;      // multiplies the light before the curve
  float gain = 1;          // and after it
  bool pureGamma = false;  // stored values are light to the power 1 / 2.2, and not sRGB
  bool beforeFog = false;  // only the surface is mapped
  bool packed = false;     // with or without a curve, the light passes through R11G11B10 floats

  [[nodiscard]] bool mapsFog() const { return curve != ToneCurve::None && !beforeFog; }
  [[nodiscard]] Tone afterFog() const { return mapsFog() ? *this : Tone{}; }
  bool operator==(const Tone&) const = default;
};

// Those floats have 6, 6 and 5 bits of mantissa, and drop the rest: on average this much is left.
constexpr glm::vec3 kPackedShare{0.9945F, 0.9945F, 0.989F};

// On linear light, and not clamped: some colours come only from negative light.
glm::vec3 hillAces(glm::vec3 light);
glm::vec3 inverseHillAces(glm::vec3 shown);

// From the scene's light to the screen's, 0 to 1.
glm::vec3 mapLight(const Tone& tone, glm::vec3 light);

// From a stored value, which may be above 1, to light.
glm::vec3 toLight(const Tone& tone, glm::vec3 stored);

// The same as mapLight on stored values, and back. Negative light comes back as none.
glm::vec3 toneMap(const Tone& tone, glm::vec3 stored);
glm::vec3 inverseToneMap(const Tone& tone, glm::vec3 shown);

}  // namespace foglab
