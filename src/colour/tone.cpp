#include "colour/tone.h"

#include <array>

#include "colour/glsl.h"
#include "text/choice.h"

namespace foglab {
namespace glsl {

#include "shaders/tone.glsl"

struct Operator {
  ToneCurve id;
  const char* glsl;
  vec3 (*map)(vec3 light, float white);
};

// One expression serves both languages.
#define ROW(id, ...)                                                         \
  Operator {                                                                 \
    ToneCurve::id, #__VA_ARGS__,                                             \
        [](vec3 light, [[maybe_unused]] float white) { return __VA_ARGS__; } \
  }

constexpr std::array kOperators{
    ROW(None, light),
    ROW(Linear, light),
    ROW(Exponential, 1.0 - exp2(-1.590579 * light)),
    ROW(Reinhard, light / (1.0 + light)),
    ROW(Cineon, cineon(light)),
    ROW(Hable, hableFilmic(light, 0.15, 0.5, 0.02) / hableFilmic(vec3(11.2), 0.15, 0.5, 0.02)),
    ROW(Hejl, 1.25 * hableFilmic(max(light - 0.004, 0.0), 0.22, 0.3, 0.01)),
    ROW(Narkowicz, narkowiczAces(light)),
    ROW(Hill, hillAces(light)),
    ROW(BrightHill, hillAces(light / 0.6)),
    ROW(Neutral, khronosNeutral(light)),
    ROW(Agx, agx(light, 1.0, 1.0)),
    ROW(PunchyAgx, agx(light, 1.35, 1.4)),
    ROW(GodotReinhard, (1.0 + light / (white * white)) * light / (1.0 + light)),
    ROW(GodotFilmic, hableFilmic(2.0 * light, 0.22, 0.3, 0.01) /
                         hableFilmic(vec3(2.0 * white), 0.22, 0.3, 0.01)),
    ROW(GodotAces, hillAces(1.8 * light) / hillAces(vec3(1.8 * white))),
    ROW(GodotAgx, godotAgx(light, max(white, 2.0))),
};
static_assert(followsEnum(kOperators));

#undef ROW

}  // namespace glsl

const char* toneGlsl(ToneCurve curve) {
  return glsl::kOperators[static_cast<std::size_t>(curve)].glsl;
}

glm::vec3 mapLight(const Tone& tone, glm::vec3 light) {
  const auto map = glsl::kOperators[static_cast<std::size_t>(tone.curve)].map;
  return glm::clamp(map(light * tone.exposure, tone.white), 0.0F, 1.0F);
}

glm::vec3 toneMap(const Tone& tone, glm::vec3 stored) {
  if (tone.curve == ToneCurve::None) return stored;
  return toStored(mapLight(tone, toLight(stored, tone.encoding)), tone.encoding);
}

}  // namespace foglab
