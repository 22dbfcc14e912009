#include "engines/bound.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <vector>

#include "engines/blend.h"
#include "engines/envelope.h"
#include "fog/curves.h"
#include "fog/height.h"

// F grows with the length, and a pixel moves one way with F. So the values at the two ends of a
// stretch of lengths bound every pixel inside it, and halving the worst stretch tightens that
// bound.

namespace foglab {
namespace {

// In 8-bit levels.
constexpr float kSlack = 0.5F;       // how far above a real difference the search may stop
constexpr float kLadderGap = 0.25F;  // for peaks between two surface values, and float rounding
constexpr float kDither = 0.49F;
constexpr float kMarch = 3;  // between the ray march and the closed form

// Splits times colour channels. A search cut short by this is still a bound, only a looser one.
constexpr std::size_t kMostWork = 1200;
// Two hard edges this close, as a share of their length, count as being in the same place.
constexpr float kHairline = 2e-5F;

// One colour channel of both pictures.
struct Channel {
  Blend wanted;
  Blend drawn;
};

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

// The fog's colour in both pictures, along one ray.
struct FogColours {
  glm::vec3 wanted;
  glm::vec3 drawn;
};

// The cosine between the sun and the closest ray, as the camera turns about the vertical.
float closestToSun(const ExportSubject& subject) {
  const Interval climbs = climbsInView(subject);
  const float sun = std::clamp(subject.atmosphere.toSun.y, -1.0F, 1.0F);
  const float closest = std::max(climbs.low, std::min(sun, climbs.high));
  return std::cos(std::asin(sun) - std::asin(closest));
}

// The least and the most that volumetric fog in view can be lit.
Interval exposureRange(const Fog& fog, float facing) {
  if (fog.anisotropy == 0 && !fog.shadows) return {1, 1};
  const float away = exposureOf(fog, -1, 1);
  const float towards = exposureOf(fog, facing, 1);
  return {fog.shadows ? exposureOf(fog, 0, 0) : std::min(away, towards), std::max(away, towards)};
}

// The extremes of the fog's colour, between which a pixel moves one way.
std::vector<FogColours> extremeColours(const ExportSubject& subject, const Atmosphere& drawn) {
  const Atmosphere& wanted = subject.atmosphere;
  const float facing = closestToSun(subject);
  const Interval exposure = exposureRange(wanted.fog, facing);
  std::vector<FogColours> extremes;
  for (const float glow : {0.0F, std::pow(std::max(facing, 0.0F), 8.0F)}) {
    const auto glowing = [&](const Atmosphere& atmosphere) {
      return glm::mix(atmosphere.colour, atmosphere.sunColour, atmosphere.fog.glow * glow);
    };
    for (const float factor : {exposure.low, exposure.high}) {
      // Fog in shadow loses its glow too.
      const bool shaded = wanted.fog.shadows && factor == exposure.low;
      extremes.push_back(
          {expose(shaded ? wanted.colour : glowing(wanted), factor), glowing(drawn)});
      if (exposure.low == exposure.high) break;
    }
    if (wanted.fog.glow == 0) break;
  }
  return extremes;
}

std::vector<Channel> channelsOf(const std::vector<FogColours>& extremes, Mix wanted, Mix drawn) {
  std::vector<Channel> channels;
  for (const FogColours& colours : extremes) {
    for (int i = 0; i < 3; ++i) {
      channels.push_back(
          {makeBlend(wanted, colours.wanted[i]), makeBlend(drawn, colours.drawn[i])});
    }
  }
  return channels;
}

// Beside a plain clear colour, the background differs most where the fog covers most of it.
float backgroundBound(const ExportSubject& subject, const std::vector<FogColours>& extremes,
                      glm::vec3 clearColour) {
  const Atmosphere& wanted = subject.atmosphere;
  float amount = wanted.backgroundIsFog ? 1 : 0;
  if (!wanted.backgroundIsFog && uses(wanted.fog, UsesHeight)) {
    const float even = skyOpticalDepth(wanted.fog, subject.eyeY, climbsInView(subject).low);
    amount = 1 - std::exp(-even * (1 + wanted.fog.noise));
  }
  float largest = 0;
  for (const FogColours& colours : extremes) {
    const glm::vec3 gap =
        glm::abs(mixFog(wanted.fog.mix, wanted.background, colours.wanted, amount) - clearColour);
    largest = std::max({largest, gap.r, gap.g, gap.b});
  }
  return 255 * largest;
}

float largestDifference(const std::vector<Channel>& channels, Interval wanted, Interval drawn) {
  float largest = 0;
  for (const Channel& channel : channels) {
    const Ladder a0 = shadesOf(channel.wanted, wanted.low);
    const Ladder a1 = wanted.high == wanted.low ? a0 : shadesOf(channel.wanted, wanted.high);
    const Ladder b0 = shadesOf(channel.drawn, drawn.low);
    const Ladder b1 = drawn.high == drawn.low ? b0 : shadesOf(channel.drawn, drawn.high);
    for (std::size_t i = 0; i < kSurfaceCount; ++i) {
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

float surfaceBound(const ExportSubject& subject, const Fog& drawn,
                   const std::vector<Channel>& channels) {
  const auto sampleAt = [&](float length) {
    const Interval a = amountsAt(subject, subject.atmosphere.fog, drawn.metric, length);
    const Interval b = amountsAt(subject, drawn, drawn.metric, length);
    return Sample{length, a, b, largestDifference(channels, a, b)};
  };
  const auto between = [&](const Sample& from, const Sample& to) {
    return Stretch{
        from, to,
        largestDifference(channels, hull(from.wanted, to.wanted), hull(from.drawn, to.drawn))};
  };

  const Fog& wanted = subject.atmosphere.fog;
  const bool hardEdge = uses(wanted, UsesRange) && wanted.far <= wanted.near;
  const Interval lengths = lengthsInView(subject, drawn.metric);
  std::vector<Stretch> stretches{between(sampleAt(lengths.low), sampleAt(lengths.high))};
  for (std::size_t work = 0;; work += channels.size()) {
    Stretch& worst =
        *std::max_element(stretches.begin(), stretches.end(),
                          [](const Stretch& a, const Stretch& b) { return a.bound < b.bound; });
    const Sample from = worst.from;
    const Sample to = worst.to;
    const float reached = std::min(from.difference, to.difference);
    if (worst.bound <= reached + kSlack || work >= kMostWork) return worst.bound;
    if (hardEdge && to.length - from.length < kHairline * to.length) {
      worst.bound = reached;
      continue;
    }
    const Sample middle = sampleAt((from.length + to.length) / 2);
    worst = between(from, middle);
    stretches.push_back(between(middle, to));
  }
}

// Noise scales the optical depth, so beside the same layer without noise only that depth counts:
// a level ray through even fog meets every one that the scene has.
float noiseBound(ExportSubject subject, Fog drawn, const std::vector<Channel>& channels) {
  const float farthest = lengthsInView(subject, Metric::Distance).high;
  // Without a sky, the background is a surface at the end of an endless ray.
  const float thickest =
      subject.hasSky ? amountsAt(subject, drawn, Metric::Distance, farthest).high : 1;
  constexpr float kOpaque = 1e3F;
  const float opticalDepth = drawn.density > 0 ? std::min(-std::log(1 - thickest), kOpaque) : 0;
  drawn.falloff = subject.atmosphere.fog.falloff = 0;
  drawn.density = subject.atmosphere.fog.density = opticalDepth / farthest;
  subject.nearest = subject.atmosphere.clip.near = 0;
  return surfaceBound(subject, drawn, channels);
}

}  // namespace

int errorBound(const ExportSubject& subject, const Atmosphere& drawn, Backdrop backdrop) {
  const Atmosphere& wanted = subject.atmosphere;
  const bool marched = uses(wanted.fog, UsesMarch);
  const std::vector<FogColours> extremes = extremeColours(subject, drawn);
  float levels = 0;
  if (wanted.fog != drawn.fog || wanted.colour != drawn.colour) {
    const std::vector<Channel> channels = channelsOf(extremes, wanted.fog.mix, drawn.fog.mix);
    if (marched && uses(drawn.fog, UsesHeight)) {
      levels = noiseBound(subject, drawn.fog, channels);
    } else {
      levels = surfaceBound(subject, drawn.fog, channels);
    }
  }
  if (backdrop == Backdrop::ClearColour && !subject.hasSky) {
    levels = std::max(levels, backgroundBound(subject, extremes, drawn.background));
  }
  levels += kLadderGap + (subject.dither ? kDither : 0) + (marched ? kMarch : 0);
  // Values that differ by x round to levels that differ by at most ceil(x).
  return std::min(static_cast<int>(std::ceil(levels)), 255);
}

}  // namespace foglab
