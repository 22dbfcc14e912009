#include "engines/fit.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "engines/blend.h"
#include "engines/envelope.h"
#include "fog/curves.h"
#include "fog/metrics.h"

// A tolerance allows the engine a band of F at each length. Seen through the inverse of its curve,
// a mode is a straight line, so whether one passes through every band has a direct answer.
// Bisecting the tolerance then gives the minimax fit, with no local minimum to fall into.

namespace foglab {
namespace {

constexpr std::size_t kStationCount = 48;
constexpr double kUnbounded = 1e30;

// A length at which the fit is held to the picture.
struct Station {
  float length;
  Interval amounts;
  float d;        // by the engine's metric
  Interval band;  // the engine's F that keeps within the tolerance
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

Station stationAt(const ExportSubject& subject, Metric axis, float length) {
  return {length, amountsAt(subject, subject.atmosphere.fog, axis, length),
          measure(axis, {0, 0, -length}, subject.atmosphere.clip)};
}

// Stretches F near 0 and 1, where curves have corners and linear light moves fastest.
float progress(const Station& station) {
  const auto warp = [](float amount) { return std::sqrt(amount) - std::sqrt(1 - amount); };
  return warp(station.amounts.low) + warp(station.amounts.high);
}

// Close together where the fog changes, without leaving any long way unwatched.
std::vector<Station> placeStations(const ExportSubject& subject, Metric axis) {
  const Interval lengths = lengthsInView(subject, axis);
  std::vector<Station> stations{stationAt(subject, axis, lengths.low),
                                stationAt(subject, axis, lengths.high)};
  while (stations.size() < kStationCount) {
    auto widest = stations.end();
    float widestGap = 0;
    for (auto to = stations.begin() + 1; to != stations.end(); ++to) {
      const Station& from = to[-1];
      const float run = to->length - from.length;
      if (run < 2e-6F * to->length) continue;  // a hard edge, found as well as floats allow
      const float gap = std::abs(progress(*to) - progress(from)) + run / lengths.high;
      if (gap <= widestGap) continue;
      widestGap = gap;
      widest = to;
    }
    if (widest == stations.end()) break;
    stations.insert(widest, stationAt(subject, axis, (widest[-1].length + widest->length) / 2));
  }
  return stations;
}

// Fills the gap between the two stations on either side of a d.
void addStationsAround(std::vector<Station>& stations, const ExportSubject& subject, Metric axis,
                       float d) {
  constexpr int kParts = 6;
  auto to = std::find_if(stations.begin(), stations.end(),
                         [&](const Station& station) { return station.d > d; });
  if (to == stations.begin() || to == stations.end()) return;
  const float step = (to->length - to[-1].length) / kParts;
  for (int part = 1; part < kParts; ++part) {
    to = stations.insert(to, stationAt(subject, axis, to->length - step));
  }
}

// What one surface value in one channel asks of the engine at one station.
struct Demand {
  Station* station;
  float clear;  // the surface and the fog, in the engine's mix space
  float fogged;
  Interval shades;  // the subject's stored values
};

std::vector<Demand> demandsOf(std::vector<Station>& stations, const Atmosphere& wanted, Mix mix) {
  std::vector<Demand> demands;
  for (int channel = 0; channel < 3; ++channel) {
    const Blend ours = makeBlend(wanted.fog.mix, wanted.colour[channel]);
    const Blend theirs = makeBlend(mix, wanted.colour[channel]);
    for (Station& station : stations) {
      const Ladder thin = shadesOf(ours, station.amounts.low);
      const Ladder thick = shadesOf(ours, station.amounts.high);
      // A fit can do with fewer surfaces than a bound.
      for (std::size_t i = 0; i < kSurfaceCount; i += 5) {
        if (std::abs(theirs.surfaces[i] - theirs.fog) < 1e-5F) continue;
        demands.push_back({&station,
                           theirs.surfaces[i],
                           theirs.fog,
                           {std::min(thin[i], thick[i]), std::max(thin[i], thick[i])}});
      }
    }
  }
  return demands;
}

// Narrows the stations' bands to a tolerance in stored values; false if one becomes empty.
bool narrowBands(const std::vector<Demand>& demands, Mix mix, float tolerance) {
  for (const Demand& demand : demands) {
    const auto amountFor = [&](float shade) {
      return (toMixSpace(mix, shade > 0 ? shade : 0) - demand.clear) /
             (demand.fogged - demand.clear);
    };
    Interval allowed{amountFor(demand.shades.high - tolerance),
                     amountFor(demand.shades.low + tolerance)};
    if (demand.fogged < demand.clear) std::swap(allowed.low, allowed.high);
    Interval& band = demand.station->band;
    band = {std::max(band.low, allowed.low), std::min(band.high, allowed.high)};
    if (band.low > band.high) return false;
  }
  return true;
}

bool passes(const std::vector<Station>& stations, const Fog& fog) {
  return std::all_of(stations.begin(), stations.end(), [&](const Station& station) {
    const float amount = fogAmount(fog, {station.d});
    return amount >= station.band.low && amount <= station.band.high;
  });
}

// The inverse of a curve: t for those with a range, and density * d for the others.
double straighten(const Fog& fog, float amount) {
  if (amount <= 0) return -kUnbounded;
  if (amount >= 1) return kUnbounded;
  const float clarity = std::pow(1 - amount, 1 / fog.transmittancePower);
  if (fog.curve == Curve::Linear) return 1 - clarity;
  if (fog.curve == Curve::Smoothstep) return 0.5F - std::sin(std::asin(2 * clarity - 1) / 3);
  return fog.curve == Curve::Exp ? -std::log(clarity) : std::sqrt(-std::log(clarity));
}

// To the decimal place that keeps four or five digits of `scale`.
float tidy(double value, double scale) {
  if (scale <= 0) return 0;
  const double unit = std::pow(10.0, std::floor(std::log10(scale)) - 4);
  return static_cast<float>(std::round(value / unit) * unit);
}

std::optional<Fog> fitDensity(const std::vector<Station>& stations, Fog fog) {
  Limits density{.low = 0};
  for (const Station& station : stations) {
    const double d = std::max(station.d, 1e-9F);
    density.narrow(straighten(fog, station.band.low) / d, straighten(fog, station.band.high) / d);
  }
  if (density.low > std::min(density.high, 1e6)) return std::nullopt;
  fog.density = tidy(density.middle(), density.middle() / 10);
  return fog;
}

// t = slope * d + offset. A line passes through all bands if its slope suits each pair of them.
std::optional<Fog> fitRange(const std::vector<Station>& stations, Fog fog) {
  std::vector<Limits> t(stations.size());
  // A ramp this long is as good as constant fog.
  Limits slope{.low = 1e-4 / std::max(stations.back().d, 1e-3F)};
  for (std::size_t i = 0; i < stations.size(); ++i) {
    t[i] = {straighten(fog, stations[i].band.low), straighten(fog, stations[i].band.high)};
    for (std::size_t before = 0; before < i; ++before) {
      const double run = std::max(stations[i].d - stations[before].d, 1e-9F);
      slope.narrow((t[i].low - t[before].high) / run, (t[i].high - t[before].low) / run);
    }
  }
  if (slope.low > std::min(slope.high, 1e12)) return std::nullopt;
  Limits offset;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    offset.narrow(t[i].low - slope.middle() * stations[i].d,
                  t[i].high - slope.middle() * stations[i].d);
  }
  const double range = 1 / slope.middle();
  fog.near = tidy(-offset.middle() * range, range);
  fog.far = tidy((1 - offset.middle()) * range, range);
  return fog;
}

// The subject's own numbers if they will do, since its author will recognise them.
std::optional<Fog> fitBands(const std::vector<Station>& stations, const EngineInfo& engine,
                            Fog fog) {
  for (const EngineMode& mode : engine.modes) {
    if (mode.curve == fog.curve && passes(stations, fog)) return fog;
  }
  fog.curve = Curve::Off;
  if (passes(stations, fog)) return fog;
  for (const EngineMode& mode : engine.modes) {
    fog.curve = mode.curve;
    const auto fit = uses(fog, UsesRange) ? fitRange(stations, fog) : fitDensity(stations, fog);
    if (fit) return fit;
  }
  return std::nullopt;
}

// The fit at the least tolerance in `levels` that has one. Narrows `levels` to that tolerance.
std::optional<Fog> fitStations(std::vector<Station>& stations, const Atmosphere& wanted,
                               const EngineInfo& engine, Interval& levels) {
  Fog own = wanted.fog;
  own.metric = engine.metric;
  own.mix = engine.mix;
  own.transmittancePower = engine.transmittancePower;

  const std::vector<Demand> demands = demandsOf(stations, wanted, engine.mix);
  const auto fitWithin = [&](float tolerance) {
    for (Station& station : stations) station.band = {0, 1};
    return narrowBands(demands, engine.mix, tolerance / 255) ? fitBands(stations, engine, own)
                                                             : std::nullopt;
  };
  while (levels.high - levels.low > 0.07F + levels.low / 200) {
    const float middle = (levels.low + levels.high) / 2;
    (fitWithin(middle) ? levels.high : levels.low) = middle;
  }
  // A little room lets the subject's own numbers win a tie.
  return fitWithin(levels.high + 0.05F);
}

}  // namespace

Fog fitFog(const EngineInfo& engine, const ExportSubject& subject) {
  ExportSubject plain = subject;
  Fog& wanted = plain.atmosphere.fog;
  wanted.stage = Stage::Fragment;
  wanted.glow = wanted.noise = wanted.anisotropy = 0;
  wanted.shadows = false;

  std::vector<Station> stations = placeStations(plain, engine.metric);
  Interval levels{0, 256};
  const Fog fit =
      fitStations(stations, plain.atmosphere, engine, levels).value_or(Fog{.curve = Curve::Off});
  if (!uses(fit, UsesRange) || levels.low < 1) return fit;

  // A ramp's two corners can hide their error between stations, so look closer there.
  addStationsAround(stations, plain, engine.metric, fit.near);
  addStationsAround(stations, plain, engine.metric, fit.far);
  levels.high += 8;
  return fitStations(stations, plain.atmosphere, engine, levels).value_or(fit);
}

}  // namespace foglab
