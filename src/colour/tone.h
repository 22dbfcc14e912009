#pragma once

#include <cstdint>
#include <glm/vec3.hpp>

#include "colour/srgb.h"

namespace foglab {

enum class ToneCurve : std::uint8_t { None, Hill, Narkowicz, Count };

// A function of shaders/tone.glsl. It works on light, and does not clamp.
struct ToneOperator {
  ToneCurve id;
  const char* glslName;
  glm::vec3 (*map)(glm::vec3 light);
  glm::vec3 (*invert)(glm::vec3 onScreen);
};

const ToneOperator& toneOperator(ToneCurve curve);

// How an engine gets light to the screen.
struct Tone {
  ToneCurve curve = ToneCurve::None;
  float exposure = 1;  // multiplies the light before the curve
  float gain = 1;      // and after it
  Encoding encoding = Encoding::Srgb;
  bool beforeFog = false;  // only the surface is mapped
  bool packed = false;     // with or without a curve, the light passes through R11G11B10 floats

  [[nodiscard]] bool mapsFog() const { return curve != ToneCurve::None && !beforeFog; }
  [[nodiscard]] Tone afterFog() const { return mapsFog() ? *this : Tone{}; }
  bool operator==(const Tone&) const = default;
};

// Those floats have 6, 6 and 5 bits of mantissa, and drop the rest: on average this much is left.
constexpr glm::vec3 kPackedShare{0.9945F, 0.9945F, 0.989F};

// From the scene's light to the screen's, 0 to 1.
glm::vec3 mapLight(const Tone& tone, glm::vec3 light);

// The same on stored values, and back.
glm::vec3 toneMap(const Tone& tone, glm::vec3 stored);
glm::vec3 inverseToneMap(const Tone& tone, glm::vec3 onScreen);

}  // namespace foglab
