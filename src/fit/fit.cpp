#include "fit/fit.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "fit/blend.h"
#include "fit/envelope.h"
#include "fog/curves.h"
#include "text/format.h"

// A tolerance allows the engine a band of F at each length. Seen through the inverse of its curve,
// a mode is a straight line, so whether one passes through every band has a direct answer.
// Bisecting the tolerance then gives the minimax fit, with no local minimum to fall into.

namespace foglab {
namespace {

constexpr std::size_t kSampleCount = 48;
constexpr float kSeam = 0.5F;  // in 8-bit levels
constexpr double kUnbounded = 1e30;

// The engine's F is tabulated at this many knots, between which shades are taken to be straight.
constexpr std::size_t kKnotCount = 49;

// A length at which the fit is held to the picture.
struct FitSample {
  float length;
  Interval amounts;
  float d;                    // by the engine's metric
  Interval band;              // the engine's F that keeps within the tolerance
  bool beforeTheFog = false;  // so near that any fog would change a surface which has none
  bool pastTheFog = false;    // so far into opaque fog that anything which shows would be a seam
};

struct Limits {
  double low = -kUnbounded;
  double high = kUnbounded;

  void narrow(double least, double most) {
    low = std::max(low, least);
    high = std::min(high, most);
  }
  [[nodiscard]] double middle() const {
    if (high > kUnbounded * 1e-10) return low;
    return low < -kUnbounded * 1e-10 ? high : (low + high) / 2;
  }
};

FitSample fitSampleAt(const ExportSubject& subject, const DrawnFog& drawn, float length) {
  return {length, amountsAt(subject, subject.atmosphere.fog, drawn.metric, length),
          measure(drawn, {0, 0, -length}, subject.atmosphere.clip)};
}

float progress(const FitSample& sample) {
  return warpAmount(sample.amounts.low) + warpAmount(sample.amounts.high);
}

// Close together where the fog changes, without leaving any long way unwatched.
std::vector<FitSample> placeSamples(const ExportSubject& subject, const DrawnFog& drawn) {
  const Interval lengths = lengthsInView(subject, drawn.metric);
  std::vector<FitSample> samples{fitSampleAt(subject, drawn, lengths.low),
                                 fitSampleAt(subject, drawn, lengths.high)};
  while (samples.size() < kSampleCount) {
    auto widest = samples.end();
    float widestGap = 0;
    for (auto to = samples.begin() + 1; to != samples.end(); ++to) {
      const FitSample& from = to[-1];
      const float run = to->length - from.length;
      if (run < 2e-6F * to->length) continue;  // a hard edge, found as well as floats allow
      const float gap = std::abs(progress(*to) - progress(from)) + run / lengths.high;
      if (gap <= widestGap) continue;
      widestGap = gap;
      widest = to;
    }
    if (widest == samples.end()) break;
    samples.insert(widest,
                   fitSampleAt(subject, drawn, lengthBetween(widest[-1].length, widest->length)));
  }
  return samples;
}

// A minimax fit would trade these away for a level or two elsewhere: clear up to half the length
// to which the picture is, and opaque from twice the length at which the picture becomes so.
void pinEnds(std::vector<FitSample>& samples, const ExportSubject& subject, const DrawnFog& drawn) {
  constexpr float kTrace = 0.0005F;
  const Interval view{samples.front().length, samples.back().length};
  // The lengths on either side of where the least or the most fog passes an amount.
  const auto crossing = [&](float Interval::*end, float amount) {
    Interval around = view;
    for (int step = 0; step < 16; ++step) {
      const float middle = lengthBetween(around.low, around.high);
      const Interval amounts = amountsAt(subject, subject.atmosphere.fog, drawn.metric, middle);
      (amounts.*end < amount ? around.low : around.high) = middle;
    }
    return around;
  };
  float clearTo = -1;
  float opaqueFrom = -1;
  if (samples.front().amounts.high < kTrace) {
    clearTo = std::max(crossing(&Interval::high, kTrace).low / 2, view.low);
  }
  if (samples.back().amounts.low > 1 - kTrace) {
    opaqueFrom = std::min(2 * crossing(&Interval::low, 1 - kTrace).high, view.high);
  }
  for (const float length : {clearTo, opaqueFrom}) {
    if (length < 0) continue;
    const auto next = std::find_if(samples.begin(), samples.end(), [&](const FitSample& sample) {
      return sample.length >= length;
    });
    if (next != samples.end() && next->length > length) {
      samples.insert(next, fitSampleAt(subject, drawn, length));
    }
  }
  for (FitSample& sample : samples) {
    sample.beforeTheFog = sample.length <= clearTo;
    sample.pastTheFog = opaqueFrom >= 0 && sample.length >= opaqueFrom;
  }
}

// Fills the gap between the two samples on either side of a d.
void addSamplesAround(std::vector<FitSample>& samples, const ExportSubject& subject,
                      const DrawnFog& drawn, float d) {
  constexpr int kParts = 6;
  auto to = std::find_if(samples.begin(), samples.end(),
                         [&](const FitSample& sample) { return sample.d > d; });
  if (to == samples.begin() || to == samples.end()) return;
  const float step = (to->length - to[-1].length) / kParts;
  for (int part = 1; part < kParts; ++part) {
    to = samples.insert(to, fitSampleAt(subject, drawn, to->length - step));
  }
}

// What the engine shows under one amount of fog.
struct Knot {
  float amount;
  Shades shades;
};

// Close together near 0 and 1, where a little light goes a long way.
std::vector<Knot> tabulateKnots(const Blend& drawn) {
  std::vector<Knot> knots(kKnotCount);
  for (std::size_t i = 0; i < kKnotCount; ++i) {
    const auto cube = [](std::size_t x) { return static_cast<float>(x * x * x); };
    knots[i].amount = cube(i) / (cube(i) + cube(kKnotCount - 1 - i));
    knots[i].shades = shadesOf(drawn, knots[i].amount);
  }
  return knots;
}

// What the subject shows at one sample, and how far from all of it each knot is.
struct WantedShades {
  Shades least;
  Shades most;
  std::array<float, kKnotCount> misses;
  std::size_t closest;
};

WantedShades wantedShadesAt(const FitSample& sample, const Blend& blend,
                            const std::vector<Knot>& knots) {
  WantedShades wanted{shadesOf(blend, sample.amounts.low), shadesOf(blend, sample.amounts.high)};
  for (std::size_t i = 0; i < wanted.least.size(); ++i) {
    if (wanted.least[i] > wanted.most[i]) std::swap(wanted.least[i], wanted.most[i]);
  }
  for (std::size_t k = 0; k < kKnotCount; ++k) {
    float miss = 0;
    for (std::size_t i = 0; i < wanted.least.size(); ++i) {
      // Not std::max, which at -Oz is a call.
      const float shade = knots[k].shades[i];
      if (shade - wanted.least[i] > miss) miss = shade - wanted.least[i];
      if (wanted.most[i] - shade > miss) miss = wanted.most[i] - shade;
    }
    wanted.misses[k] = miss;
    if (miss < wanted.misses[wanted.closest]) wanted.closest = k;
  }
  return wanted;
}

// Widens a band by the amounts between two knots that keep within a tolerance in stored values.
void widen(Interval& band, const WantedShades& wanted, const Knot& from, const Knot& to,
           float tolerance) {
  Interval share{0, 1};
  for (std::size_t i = 0; i < from.shades.size(); ++i) {
    const float rise = to.shades[i] - from.shades[i];
    const float perShade = 1 / (rise == 0 ? 1e-12F : rise);
    const float dark = (wanted.most[i] - tolerance - from.shades[i]) * perShade;
    const float light = (wanted.least[i] + tolerance - from.shades[i]) * perShade;
    const float first = rise < 0 ? light : dark;
    const float last = rise < 0 ? dark : light;
    if (first > share.low) share.low = first;
    if (last < share.high) share.high = last;
    if (share.low > share.high) return;
  }
  band = {std::min(band.low, from.amount + (to.amount - from.amount) * share.low),
          std::max(band.high, from.amount + (to.amount - from.amount) * share.high)};
}

// Its ends are crossed if no amount will do.
Interval bandOf(const WantedShades& wanted, const std::vector<Knot>& knots, float tolerance) {
  std::size_t low = wanted.closest;
  std::size_t high = low;
  while (low > 0 && wanted.misses[low - 1] <= tolerance) --low;
  while (high + 1 < kKnotCount && wanted.misses[high + 1] <= tolerance) ++high;
  Interval band{1, 0};
  if (wanted.misses[low] <= tolerance) band = {knots[low].amount, knots[high].amount};
  if (low > 0) widen(band, wanted, knots[low - 1], knots[low], tolerance);
  if (high + 1 < kKnotCount) widen(band, wanted, knots[high], knots[high + 1], tolerance);
  return band;
}

bool passes(const std::vector<FitSample>& samples, const DrawnFog& fog) {
  return std::all_of(samples.begin(), samples.end(), [&](const FitSample& sample) {
    const float amount = fogAmount(fog, {sample.d});
    return amount >= sample.band.low && amount <= sample.band.high;
  });
}

// The inverse of a curve: t for those with a range, and density * d for the others.
double straighten(const DrawnFog& fog, float amount) {
  if (amount <= 0) return -kUnbounded;
  if (amount >= fog.opacity) return kUnbounded;
  amount /= fog.opacity;
  if (fog.ease != 1) amount = std::pow(amount, 1 / fog.ease);
  const float transmittance = std::pow(1 - amount, 1 / transmittancePowerOf(fog));
  if (fog.curve == Curve::Linear) return 1 - transmittance;
  if (fog.curve == Curve::Smoothstep) return 0.5F - std::sin(std::asin(2 * transmittance - 1) / 3);
  return fog.curve == Curve::Exp ? -std::log(transmittance) : std::sqrt(-std::log(transmittance));
}

// To the decimal place that keeps four or five digits of `scale`.
float tidy(double value, double scale) {
  if (scale <= 0) return 0;
  const double unit = powerOfTen(std::floor(std::log10(scale)) - 4);
  return static_cast<float>(std::round(value / unit) * unit);
}

std::optional<DrawnFog> fitDensity(const std::vector<FitSample>& samples, DrawnFog fog) {
  Limits density{.low = 0};
  for (const FitSample& sample : samples) {
    const double d = std::max(sample.d, 1e-9F);
    density.narrow(straighten(fog, sample.band.low) / d, straighten(fog, sample.band.high) / d);
  }
  if (density.low > std::min(density.high, 1e6)) return std::nullopt;
  fog.density = tidy(density.middle(), density.middle() / 10);
  return fog;
}

// t = slope * d + offset. A line passes through all bands if its slope suits each pair of them.
std::optional<DrawnFog> fitRange(const std::vector<FitSample>& samples, DrawnFog fog) {
  std::vector<Limits> t(samples.size());
  // A ramp this long is as good as constant fog.
  Limits slope{.low = 1e-4 / std::max(samples.back().d, 1e-3F)};
  for (std::size_t i = 0; i < samples.size(); ++i) {
    t[i] = {straighten(fog, samples[i].band.low), straighten(fog, samples[i].band.high)};
    for (std::size_t before = 0; before < i; ++before) {
      const double run = std::max(samples[i].d - samples[before].d, 1e-9F);
      slope.narrow((t[i].low - t[before].high) / run, (t[i].high - t[before].low) / run);
    }
    if (slope.low > std::min(slope.high, 1e12)) return std::nullopt;
  }
  Limits offset;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    offset.narrow(t[i].low - slope.middle() * samples[i].d,
                  t[i].high - slope.middle() * samples[i].d);
  }
  const double range = 1 / slope.middle();
  fog.near = tidy(-offset.middle() * range, range);
  fog.far = tidy((1 - offset.middle()) * range, range);
  return fog;
}

// For an engine whose ramp has an ease and an opacity: the plainest of a few that will do.
std::optional<DrawnFog> fitShapedRange(const std::vector<FitSample>& samples, DrawnFog fog,
                                       const DrawnFog& own) {
  const Interval last = samples.back().band;
  const bool ownWillDo = own.opacity >= last.low && own.opacity <= last.high;
  for (const float opacity :
       {1.0F, ownWillDo ? own.opacity : tidy((last.low + last.high) / 2, 1)}) {
    fog.opacity = opacity;
    for (const float ease : {1.0F, own.ease, 2 * own.ease, 1.4F, 3.0F, 5.0F, 0.7F, 0.5F}) {
      fog.ease = std::min(ease, 16.0F);
      if (const auto fit = fitRange(samples, fog)) return fit;
    }
    if (last.high == 1) break;
  }
  return std::nullopt;
}

// The subject's own numbers if they will do, since its author will recognise them.
std::optional<DrawnFog> fitBands(const std::vector<FitSample>& samples, const EngineInfo& engine,
                                 const DrawnFog& own) {
  if (passes(samples, own)) return own;
  DrawnFog fog = own;
  fog.curve = Curve::Off;
  fog.ease = fog.opacity = 1;
  if (passes(samples, fog)) return fog;
  for (const EngineMode& mode : engine.modes) {
    fog.curve = mode.curve;
    std::optional<DrawnFog> fit;
    if (!uses(fog, UsesRange)) {
      fit = fitDensity(samples, fog);
    } else {
      fit = engine.shapesRange ? fitShapedRange(samples, fog, own) : fitRange(samples, fog);
    }
    if (fit) return fit;
  }
  return std::nullopt;
}

// The fit at the least tolerance in `levels` that has one. Narrows `levels` to that tolerance.
std::optional<DrawnFog> fitSamples(std::vector<FitSample>& samples, const Blends& blends,
                                   const EngineInfo& engine, const DrawnFog& own,
                                   Interval& levels) {
  const std::vector<Knot> knots = tabulateKnots(blends.drawn);
  std::vector<WantedShades> wantedShades(samples.size());
  for (std::size_t i = 0; i < samples.size(); ++i) {
    wantedShades[i] = wantedShadesAt(samples[i], blends.wanted, knots);
  }
  const auto lookingLike = [&](float amount) {
    return bandOf(wantedShadesAt({.amounts = {amount, amount}}, blends.drawn, knots), knots,
                  kSeam / 255);
  };
  const float mostClear = lookingLike(0).high;
  const float leastOpaque = lookingLike(1).low;
  const auto fitWithin = [&](float tolerance) -> std::optional<DrawnFog> {
    for (std::size_t i = 0; i < samples.size(); ++i) {
      FitSample& sample = samples[i];
      Interval& band = sample.band = bandOf(wantedShades[i], knots, tolerance / 255);
      // The picture's own trace of fog is allowed, with room for rounding.
      if (sample.beforeTheFog) {
        band.high = std::min(band.high, std::max(mostClear, 1.1F * sample.amounts.high));
      }
      if (sample.pastTheFog) band.low = std::max(band.low, leastOpaque);
      if (band.low > band.high) return std::nullopt;
    }
    return fitBands(samples, engine, own);
  };
  while (levels.high - levels.low > 0.07F + levels.low / 200) {
    const float middle = (levels.low + levels.high) / 2;
    (fitWithin(middle) ? levels.high : levels.low) = middle;
  }
  // A little room lets the subject's own numbers win a tie.
  return fitWithin(levels.high + 0.1F);
}

}  // namespace

DrawnFog fitFog(const EngineInfo& engine, ExportSubject subject, const Atmosphere& drawn) {
  DrawnFog& wanted = subject.atmosphere.fog;
  wanted.stage = Stage::Fragment;
  wanted.noise = 0;
  // Whatever the colour still misses by, no curve can make up for.
  const glm::vec3 colour = colourShowingAs(wanted, colourOnScreen(drawn.fog, drawn.colour));
  const Blends blends = makeBlends(wanted, colour, drawn.fog, drawn.colour);

  std::vector<FitSample> samples = placeSamples(subject, drawn.fog);
  pinEnds(samples, subject, drawn.fog);
  Interval levels{0, 256};
  const DrawnFog fit = fitSamples(samples, blends, engine, drawn.fog, levels).value_or(drawn.fog);
  if (!uses(fit, UsesRange) || levels.low < 1) return fit;

  // A ramp's two corners can hide their error between samples, so look closer there.
  addSamplesAround(samples, subject, drawn.fog, fit.near);
  addSamplesAround(samples, subject, drawn.fog, fit.far);
  levels.high += 8 + levels.high / 4;
  return fitSamples(samples, blends, engine, drawn.fog, levels).value_or(fit);
}

}  // namespace foglab
