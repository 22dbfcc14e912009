#include "fit/bound.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <vector>

#include "fit/blend.h"
#include "fit/envelope.h"
#include "fit/search.h"
#include "fog/curves.h"

// F grows with the length, and a pixel moves one way with F. So the values at the two ends of a
// stretch of lengths bound every pixel inside it, and halving the worst stretch tightens that
// bound.

namespace foglab {
namespace {

// In 8-bit levels.
constexpr float kSlack = 0.5F;       // how far above a real difference the search may stop
constexpr float kLadderGap = 0.25F;  // for peaks between two surface values, and float rounding
// For what lies between samples, where that is not bounded: a level, and a share of the error.
constexpr float kSampleGap = 1;
constexpr float kSampleShare = 0.06F;
constexpr float kDither = 0.49F;
constexpr float kMarch = 3;  // between the ray march and the closed form

// Splits times fog colours. A search cut short by this is still a bound, only a looser one.
constexpr std::size_t kMostWork = 450;
// Two hard edges this close, as a share of their length, count as being in the same place.
constexpr float kHairline = 2e-5F;

struct Sample {
  float length;
  Interval wanted;
  Interval drawn;
  float difference;
};

struct Stretch {
  Sample from;
  Sample to;
  float bound;
};

// The least and the most that volumetric fog in view can be lit.
Interval exposureRange(const DrawnFog& fog, float facing) {
  if (fog.anisotropy == 0 && !fog.shadows) return {1, 1};
  const float away = glsl::exposureOf(-1, fog.anisotropy, 1);
  const float towards = glsl::exposureOf(facing, fog.anisotropy, 1);
  return {fog.shadows ? glsl::exposureOf(0, fog.anisotropy, 0) : std::min(away, towards),
          std::max(away, towards)};
}

FogColours coloursFacing(const Atmosphere& wanted, const Atmosphere& drawn, float facing,
                         float climb) {
  const glm::vec3 ours = fogColourFacing(wanted, facing, climb);
  if (drawn.fog.from == FogFrom::Colour || drawn.fog.tone == wanted.fog.tone) {
    return {ours, fogColourFacing(drawn, facing, climb)};
  }
  // It is the project's own sky, taken to be ours before tone mapping.
  return {ours, ours};
}

// The extremes of the fog's colour, between which a pixel moves one way.
std::vector<FogColours> extremeColours(const ExportSubject& subject, const Atmosphere& drawn) {
  const Atmosphere& wanted = subject.atmosphere;
  const bool fromSky = wanted.fog.from == FogFrom::Sky;
  const bool glows = wanted.fog.glow > 0 && !fromSky;
  const std::vector<float> facings =
      facingsInView(subject, glows && isSampled(wanted.fog, drawn.fog));
  const Interval exposure = exposureRange(wanted.fog, facings.back());
  const Interval climbs = climbsInView(subject);
  std::vector<FogColours> extremes;
  for (const float facing : facings) {
    for (const float climb : {climbs.low, climbs.high}) {
      const auto [ours, theirs] = coloursFacing(wanted, drawn, facing, climb);
      for (const float factor : {exposure.low, exposure.high}) {
        // Fog in shadow loses its glow too.
        const bool shaded = wanted.fog.shadows && factor == exposure.low;
        extremes.push_back({glsl::expose(shaded ? wanted.colour : ours, factor), theirs});
        if (exposure.low == exposure.high) break;
      }
      if (!fromSky) break;
    }
    if (!glows && !fromSky) break;
  }
  return extremes;
}

float backgroundBound(const ExportSubject& subject, const std::vector<FogColours>& extremes,
                      const Atmosphere& drawn) {
  constexpr int kSteps = 16;
  const Atmosphere& wanted = subject.atmosphere;
  float amount = 0;
  if (uses(wanted.fog, UsesHeight)) {
    const float even = skyOpticalDepth(wanted.fog, subject.eyeY, climbsInView(subject).low);
    amount = (1 - std::exp(-even * (1 + wanted.fog.noise))) * wanted.fog.opacity;
  }
  float largest = 0;
  for (const FogColours& colours : extremes) {
    for (int step = 0; step <= kSteps; ++step) {
      // Close together near 0, where a little light goes a long way.
      const float share = amount * std::pow(static_cast<float>(step) / kSteps, 2.0F);
      const glm::vec3 gap = glm::abs(backgroundOnScreen(wanted, colours.wanted, share) -
                                     backgroundOnScreen(drawn, colours.drawn, share));
      largest = std::max({largest, gap.r, gap.g, gap.b});
    }
  }
  return 255 * largest;
}

float largestDifference(const std::vector<Blends>& colours, Interval wanted, Interval drawn) {
  float largest = 0;
  for (const Blends& blends : colours) {
    const Shades a0 = shadesOf(blends.wanted, wanted.low);
    const Shades a1 = wanted.high == wanted.low ? a0 : shadesOf(blends.wanted, wanted.high);
    const Shades b0 = shadesOf(blends.drawn, drawn.low);
    const Shades b1 = drawn.high == drawn.low ? b0 : shadesOf(blends.drawn, drawn.high);
    for (std::size_t i = 0; i < a0.size(); ++i) {
      // The gap between the two ranges' middles, plus half of each one's width.
      const float twice = std::abs(a0[i] + a1[i] - b0[i] - b1[i]) + std::abs(a0[i] - a1[i]) +
                          std::abs(b0[i] - b1[i]);
      // Not std::max, which at -Oz is a call in the hottest loop.
      if (twice > 2 * largest) largest = twice / 2;
    }
  }
  return 255 * largest;
}

Interval hull(Interval a, Interval b) { return {std::min(a.low, b.low), std::max(a.high, b.high)}; }

float surfaceBound(const ExportSubject& subject, const DrawnFog& drawn,
                   const std::vector<FogColours>& extremes) {
  const DrawnFog& wanted = subject.atmosphere.fog;
  std::vector<Blends> colours;
  colours.reserve(extremes.size());
  for (const FogColours& pair : extremes) {
    colours.push_back(makeBlends(wanted, pair.wanted, drawn, pair.drawn));
  }
  const auto sampleAt = [&](float length) {
    const Interval a = amountsAt(subject, wanted, drawn.metric, length);
    const Interval b = amountsAt(subject, drawn, drawn.metric, length);
    return Sample{length, a, b, largestDifference(colours, a, b)};
  };
  const auto between = [&](const Sample& from, const Sample& to) {
    return Stretch{
        from, to,
        largestDifference(colours, hull(from.wanted, to.wanted), hull(from.drawn, to.drawn))};
  };

  const bool toned = wanted.tone.mapsFog() || drawn.tone.mapsFog();
  const bool hardEdge = uses(wanted, UsesRange) && wanted.far <= wanted.near;
  const Interval lengths = lengthsInView(subject, drawn.metric);
  std::vector<Stretch> stretches{between(sampleAt(lengths.low), sampleAt(lengths.high))};
  for (std::size_t work = 0;; work += colours.size() * (toned ? 3 : 1)) {
    Stretch& worst =
        *std::max_element(stretches.begin(), stretches.end(),
                          [](const Stretch& a, const Stretch& b) { return a.bound < b.bound; });
    const Sample from = worst.from;
    const Sample to = worst.to;
    const float reached = std::min(from.difference, to.difference);
    if (worst.bound <= reached + kSlack || work >= kMostWork) {
      if (!toned) return worst.bound;
      return std::max(worst.bound, searchSurfaces(subject, drawn, extremes, from.length));
    }
    if (hardEdge && to.length - from.length < kHairline * to.length) {
      worst.bound = reached;
      continue;
    }
    const Sample middle = sampleAt(lengthBetween(from.length, to.length));
    worst = between(from, middle);
    stretches.push_back(between(middle, to));
  }
}

// Noise scales the optical depth, so beside the same layer without noise only that depth counts:
// a level ray through even fog meets every one that there is.
float noiseBound(ExportSubject subject, DrawnFog drawn, const std::vector<FogColours>& extremes) {
  constexpr float kOpaque = 1e3F;
  DrawnFog& wanted = subject.atmosphere.fog;
  drawn.falloff = wanted.falloff = drawn.start = wanted.start = subject.atmosphere.clip.near = 0;
  drawn.density = wanted.density = drawn.density > 0 ? kOpaque / subject.atmosphere.clip.far : 0;
  return surfaceBound(subject, drawn, extremes);
}

}  // namespace

bool isSampled(const DrawnFog& wanted, const DrawnFog& drawn) {
  const auto bends = [](const DrawnFog& fog) {
    return fog.tone.mapsFog() || (fog.quirks.addedSun > 0 && fog.glow > 0);
  };
  return bends(wanted) || bends(drawn);
}

int errorBound(ExportSubject subject, const Atmosphere& drawn, float rounding) {
  // The visitor's world may be taller than the scene.
  const Interval heights = heightsInView(subject);
  subject.lowestY = heights.low;
  subject.highestY = heights.high;
  const Atmosphere& wanted = subject.atmosphere;
  const bool marched = uses(wanted.fog, UsesMarch);
  const std::vector<FogColours> extremes = extremeColours(subject, drawn);
  // Tone mapping before the fog changes only what the surfaces are.
  DrawnFog alike = drawn.fog;
  if (!alike.tone.mapsFog() && !wanted.fog.tone.mapsFog()) alike.tone = wanted.fog.tone;
  alike.skyBlend = wanted.fog.skyBlend;
  if (alike.mix == Mix::Srgb) alike.quirks.mixEncoding = wanted.fog.quirks.mixEncoding;
  if (alike.glow == 0) alike.quirks.addedSun = wanted.fog.quirks.addedSun;
  float levels = 0;
  if (wanted.fog != alike || wanted.colour != drawn.colour) {
    levels = marched && uses(drawn.fog, UsesHeight) ? noiseBound(subject, drawn.fog, extremes)
                                                    : surfaceBound(subject, drawn.fog, extremes);
    if (isSampled(wanted.fog, drawn.fog)) {
      levels += std::min(levels, kSampleGap) + levels * kSampleShare;
    }
  }
  if (!subject.hasSky) {
    levels = std::max(levels, backgroundBound(subject, extremes, drawn));
  }
  levels += kLadderGap + rounding + (subject.dither ? kDither : 0) + (marched ? kMarch : 0);
  // Values that differ by x round to levels that differ by at most ceil(x).
  return std::min(static_cast<int>(std::ceil(levels)), 255);
}

}  // namespace foglab
