#include "fit/blend.h"

#include <cmath>

namespace foglab {
namespace {

// Stored values by the fourth root of the light, over which both encodings are nearly parabolas.
// The table is within 0.01 levels of them, and several times faster than pow.
constexpr std::size_t kTableSteps = 256;
using EncodingTable = std::array<float, kTableSteps + 2>;

EncodingTable tabulate(Encoding encoding) {
  EncodingTable table{};
  for (std::size_t i = 0; i < table.size(); ++i) {
    const float light = std::pow(static_cast<float>(i) / kTableSteps, 4.0F);
    table[i] = toStored(glm::vec3(light), encoding).r;
  }
  return table;
}

const float* tableOf(Encoding encoding) {
  static const std::array tables{tabulate(Encoding::Srgb), tabulate(Encoding::Gamma)};
  return tables[static_cast<std::size_t>(encoding)].data();
}

glm::vec3 toMixSpace(const DrawnFog& fog, glm::vec3 stored) {
  return fog.mix == Mix::Srgb ? stored : toLight(stored, fog.quirks.mixEncoding);
}

Blend blendOf(const DrawnFog& fog, glm::vec3 colour) {
  return {fog.mix, fog.quirks.mixEncoding, fog.tone.afterFog(), toMixSpace(fog, colour)};
}

void put(Shades& shades, std::size_t at, glm::vec3 colour) {
  shades[at] = colour.r;
  shades[at + 1] = colour.g;
  shades[at + 2] = colour.b;
}

glm::vec3 surfaceAt(std::size_t index, bool coloured) {
  constexpr std::array kLevels{0.0F, 0.3F, 1.0F};
  // Hill's curve clips the other channels of a pure blue up to about here, which makes a sharp
  // peak.
  constexpr std::array kBlues{0.0F, 0.65F, 1.0F};
  if (coloured) return {kLevels[index % 3], kLevels[index / 3 % 3], kBlues[index / 9]};
  const float rung = static_cast<float>(index) / (kSurfaceCount - 1);
  return glm::vec3(rung * rung);
}

}  // namespace

SurfacePair matchingSurfaces(const DrawnFog& wanted, const DrawnFog& drawn, glm::vec3 colour) {
  const Tone& ours = wanted.tone.curve == ToneCurve::None ? drawn.tone : wanted.tone;
  return {wanted.tone.mapsFog() ? colour : toneMap(ours, colour),
          drawn.tone.mapsFog() ? colour : toneMap(drawn.tone, colour)};
}

Blends makeBlends(const DrawnFog& wanted, glm::vec3 wantedColour, const DrawnFog& drawn,
                  glm::vec3 drawnColour) {
  Blends blends{blendOf(wanted, wantedColour), blendOf(drawn, drawnColour)};
  const bool coloured = wanted.tone.mapsFog() || drawn.tone.mapsFog();
  for (std::size_t i = 0; i < kSurfaceCount; ++i) {
    const SurfacePair pair = matchingSurfaces(wanted, drawn, surfaceAt(i, coloured));
    put(blends.wanted.surfaces, 3 * i, toMixSpace(wanted, pair.wanted));
    put(blends.drawn.surfaces, 3 * i, toMixSpace(drawn, pair.drawn));
  }
  return blends;
}

Shades shadesOf(const Blend& blend, float amount) {
  const bool mapped = blend.tone.mapsFog();
  const float* table = tableOf(mapped ? blend.tone.encoding : blend.encoding);
  const std::array fog{blend.fog.r * amount, blend.fog.g * amount, blend.fog.b * amount};
  Shades shades;
  for (std::size_t i = 0; i < shades.size(); ++i) {
    shades[i] = blend.surfaces[i] * (1 - amount) + fog[i % 3];
  }
  for (std::size_t i = 0; mapped && i < shades.size(); i += 3) {
    glm::vec3 light(shades[i], shades[i + 1], shades[i + 2]);
    if (blend.mix == Mix::Srgb) light = toLight(light, blend.tone.encoding);
    light = mapLight(blend.tone, light);
    put(shades, i, light);
  }
  for (float& shade : shades) {
    if (shade > 1) shade = 1;
    if (blend.mix == Mix::Srgb && !mapped) continue;
    // Rounding can carry the light just below 0.
    const float place = std::sqrt(std::sqrt(std::abs(shade))) * kTableSteps;
    const auto step = static_cast<int>(place);
    const float* entry = table + step;
    shade = entry[0] + (entry[1] - entry[0]) * (place - static_cast<float>(step));
  }
  return shades;
}

}  // namespace foglab
