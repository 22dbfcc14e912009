#include "fit/search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>

#include "fit/blend.h"

namespace foglab {
namespace {

// F in both pictures at one length.
struct Amounts {
  float length;
  Interval wanted;
  float drawn;
};

// In order of length, and close together wherever either picture changes.
std::vector<Amounts> sampleLengths(const ExportSubject& subject, const DrawnFog& drawn,
                                   float suspect) {
  const auto at = [&](float length) {
    return Amounts{length, amountsAt(subject, subject.atmosphere.fog, drawn.metric, length),
                   amountsAt(subject, drawn, drawn.metric, length).low};
  };
  const auto progress = [](const Amounts& here) {
    return warpAmount(here.wanted.low) + warpAmount(here.wanted.high) + 2 * warpAmount(here.drawn);
  };
  const Interval lengths = lengthsInView(subject, drawn.metric);
  std::vector<Amounts> amounts{at(lengths.low), at(suspect), at(lengths.high)};
  for (auto to = amounts.begin() + 1; to != amounts.end();) {
    const Amounts from = to[-1];
    if (progress(*to) - progress(from) > 0.16F && to->length > 1.001F * from.length) {
      to = amounts.insert(to, at(lengthBetween(from.length, to->length)));
    } else {
      ++to;
    }
  }
  return amounts;
}

}  // namespace

float searchSurfaces(const ExportSubject& subject, const DrawnFog& drawn,
                     std::span<const FogColours> colours, float suspect) {
  const DrawnFog& wanted = subject.atmosphere.fog;
  const std::vector<Amounts> amounts = sampleLengths(subject, drawn, suspect);
  constexpr int kClimbs = 16;
  constexpr int kGuesses = 60;
  constexpr int kSteps = 160;
  // Each from 0 to 1: the surface's channels, the length, the place in the wanted F, and the ray.
  using Pick = std::array<float, 6>;
  const auto differenceAt = [&](const Pick& pick) {
    const auto index = [](float share, std::size_t count) {
      return static_cast<std::size_t>(share * 0.9999F * static_cast<float>(count));
    };
    const Amounts& here = amounts[index(pick[3], amounts.size())];
    const FogColours& colour = colours[index(pick[5], colours.size())];
    const float amount = here.wanted.low + (here.wanted.high - here.wanted.low) * pick[4];
    const SurfacePair surface = matchingSurfaces(wanted, drawn, {pick[0], pick[1], pick[2]});
    const glm::vec3 gap =
        colourOnScreen(wanted, mixFog(wanted, surface.wanted, colour.wanted, amount)) -
        colourOnScreen(drawn, mixFog(drawn, surface.drawn, colour.drawn, here.drawn));
    return std::max({std::abs(gap.r), std::abs(gap.g), std::abs(gap.b)});
  };
  std::uint32_t state = 1;
  const auto random = [&] {
    state = state * 1664525U + 1013904223U;
    return static_cast<float>(state >> 8U) / (1U << 24U);
  };
  const auto climb = [&](Pick& best, float& peak, int guesses, int steps) {
    for (int step = 0; step < guesses + steps; ++step) {
      Pick pick = best;
      const float stride = std::pow(random(), 3.0F);
      for (float& share : pick) {
        // Half of the guesses are on the borders, where the worst usually is.
        if (step < guesses) {
          share = 2 * random() - 0.5F;
        } else if (random() < 0.4F) {
          share += (random() - 0.5F) * stride;
        }
        share = std::clamp(share, 0.0F, 1.0F);
      }
      if (const float difference = differenceAt(pick); difference >= peak) {
        peak = difference;
        best = pick;
      }
    }
  };
  Pick worst{};
  float largest = 0;
  for (int i = 0; i < kClimbs; ++i) {
    Pick best{};
    float peak = 0;
    climb(best, peak, kGuesses, kSteps);
    if (peak <= largest) continue;
    largest = peak;
    worst = best;
  }
  climb(worst, largest, 0, 3 * kSteps);
  return 255 * largest;
}

}  // namespace foglab
