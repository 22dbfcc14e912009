#include "colour/tone.h"

#include <array>

#include "colour/glsl.h"
#include "text/choice.h"

namespace foglab {
namespace glsl {
#include "shaders/tone.glsl"
}
namespace {

using glm::vec3;

constexpr auto kOperators = std::to_array<ToneOperator>({
    {ToneCurve::None},
    {ToneCurve::Hill, "hillAces", glsl::hillAces, glsl::inverseHillAces},
    {ToneCurve::Narkowicz, "narkowiczAces", glsl::narkowiczAces, glsl::inverseNarkowiczAces},
});
static_assert(followsEnum(kOperators));

}  // namespace

const ToneOperator& toneOperator(ToneCurve curve) {
  return kOperators[static_cast<std::size_t>(curve)];
}

vec3 mapLight(const Tone& tone, vec3 light) {
  return glm::clamp(toneOperator(tone.curve).map(light * tone.exposure) * tone.gain, 0.0F, 1.0F);
}

vec3 toneMap(const Tone& tone, vec3 stored) {
  if (tone.curve == ToneCurve::None) return stored;
  return toStored(mapLight(tone, toLight(stored, tone.encoding)), tone.encoding);
}

vec3 inverseToneMap(const Tone& tone, vec3 onScreen) {
  // Hill's curve is black for a little way, and no light is the plainest of those.
  if (tone.curve == ToneCurve::None || onScreen == vec3(0)) return onScreen;
  const vec3 light = toneOperator(tone.curve).invert(toLight(onScreen, tone.encoding) / tone.gain);
  return toStored(light / tone.exposure, tone.encoding);
}

}  // namespace foglab
