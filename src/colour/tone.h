#pragma once

#include <cstdint>
#include <glm/vec3.hpp>

#include "colour/srgb.h"

namespace foglab {

// One name can be a different curve in each engine, so an engine's description says which it has.
enum class ToneCurve : std::uint8_t {
  None,
  Linear,
  Exponential,
  Reinhard,
  Cineon,
  Hable,
  Hejl,
  Narkowicz,
  Hill,
  BrightHill,
  Neutral,
  Agx,
  PunchyAgx,
  GodotReinhard,
  GodotFilmic,
  GodotAces,
  GodotAgx,
  Count,
};

// The operator as an expression in `light` and `white`, for a shader that has shaders/tone.glsl.
const char* toneGlsl(ToneCurve curve);

// How an engine gets light to the screen.
struct Tone {
  ToneCurve curve = ToneCurve::None;
  float exposure = 1;  // multiplies the light before the curve
  float white = 1;     // the light that shows as white, for the curves that ask
  Encoding encoding = Encoding::Srgb;
  bool beforeFog = false;    // only the surface is mapped
  bool inMaterials = false;  // and so the clear colour is not
  bool packed = false;       // with or without a curve, the light passes through R11G11B10 floats

  [[nodiscard]] bool mapsFog() const { return curve != ToneCurve::None && !beforeFog; }
  [[nodiscard]] Tone afterFog() const { return mapsFog() ? *this : Tone{}; }
  [[nodiscard]] bool mapsClearColour() const { return mapsFog() && !inMaterials; }
  bool operator==(const Tone&) const = default;
};

// Those floats have 6, 6 and 5 bits of mantissa, and drop the rest: on average this much is left.
constexpr glm::vec3 kPackedShare{0.9945F, 0.9945F, 0.989F};

// From the scene's light to the screen's, 0 to 1.
glm::vec3 mapLight(const Tone& tone, glm::vec3 light);

// The same on stored values.
glm::vec3 toneMap(const Tone& tone, glm::vec3 stored);

// Hill's ACES on light, unclamped, and back. Some colours come only from negative light.
namespace glsl {
glm::vec3 hillAces(glm::vec3 light);
glm::vec3 inverseHillAces(glm::vec3 onScreen);
}  // namespace glsl

}  // namespace foglab
