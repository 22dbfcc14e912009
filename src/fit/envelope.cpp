#include "fit/envelope.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "fog/curves.h"

namespace foglab {
namespace {

// Unlike std::clamp, defined when rounding has crossed the limits.
float limit(float value, float low, float high) { return std::max(low, std::min(value, high)); }

// The largest value of a function with one peak or a few broad ones: scan, then zoom in.
template <typename Function>
float peakOf(Interval range, const Function& function) {
  constexpr int kSteps = 8;
  constexpr int kZooms = 5;
  float peak = function(range.low);
  float at = range.low;
  for (int zoom = 0; zoom < kZooms; ++zoom) {
    const float step = (range.high - range.low) / kSteps;
    for (int i = 1; i <= kSteps; ++i) {
      const float x = range.low + step * static_cast<float>(i);
      const float value = function(x);
      if (value <= peak) continue;
      peak = value;
      at = x;
    }
    range = {std::max(range.low, at - step), std::min(range.high, at + step)};
  }
  return peak;
}

// Height gained per unit of depth, at the bottom and the top of the screen.
Interval slopesInView(const ExportSubject& subject) {
  const float spread = subject.tanHalfFov.y * std::abs(std::cos(subject.pitch));
  return {std::sin(subject.pitch) - spread, std::sin(subject.pitch) + spread};
}

// F of a distance curve, `length` down the view axis. `side` is 1 for the most that it can be
// and -1 for the least: per vertex, that takes the worst edge through the point.
float distanceAmount(const ExportSubject& subject, const DrawnFog& fog, float length, float side) {
  const auto amount = [&](float at) {
    return fogAmount(fog, {measure(fog, {0, 0, -std::max(at, 0.0F)}, subject.atmosphere.clip)});
  };
  if (fog.stage == Stage::Fragment) return amount(length);

  const float edge = subject.longestEdge;
  if (fog.metric == Metric::Distance && side > 0) {
    // The corners of a triangle that faces the eye are all farther away than its middle.
    length = std::sqrt(length * length + edge * edge / 3);
  }
  return side * peakOf({0, 1}, [&](float share) {
           const float from = amount(length - side * share * edge);
           const float to = amount(length + side * (1 - share) * edge);
           return side * (from + share * (to - from));
         });
}

Interval distanceAmounts(const ExportSubject& subject, const DrawnFog& fog, Metric axis,
                         float length) {
  const Clip clip = subject.atmosphere.clip;
  Interval own{length, length};
  if (fog.metric == Metric::Distance && axis != Metric::Distance) {
    own.high *= cornerStretch(subject.tanHalfFov);
  } else if (fog.metric != Metric::Distance && axis == Metric::Distance) {
    own = {std::max(length / cornerStretch(subject.tanHalfFov), clip.near),
           std::min(length, clip.far)};
  }
  return {distanceAmount(subject, fog, own.low, -1), distanceAmount(subject, fog, own.high, 1)};
}

// F of height fog at a point, with `side` as above. Noise scales the density, and a vertex may
// be a whole edge farther away and lower down.
float heightAmount(const ExportSubject& subject, DrawnFog fog, float distance, float y,
                   float side) {
  const float edge = fog.stage == Stage::Vertex ? side * subject.longestEdge : 0;
  fog.density *= 1 + side * fog.noise;
  return fogAmount(fog, {std::max(distance + edge, 0.0F), subject.eyeY,
                         limit(y - edge, subject.lowestY, subject.highestY)});
}

Interval heightAmountsAtDistance(const ExportSubject& subject, const DrawnFog& fog,
                                 float distance) {
  const Interval climbs = climbsInView(subject);
  return {heightAmount(subject, fog, distance, subject.eyeY + distance * climbs.high, -1),
          heightAmount(subject, fog, distance, subject.eyeY + distance * climbs.low, 1)};
}

// A row of the screen has one height at this depth, with the least fog in its middle and the
// most at its ends. Rows are counted by the tangent of their angle to the view axis.
Interval heightAmountsAtDepth(const ExportSubject& subject, const DrawnFog& fog, float depth) {
  const float centreY = subject.eyeY + depth * std::sin(subject.pitch);
  const float rise = std::max(depth * std::abs(std::cos(subject.pitch)), 1e-9F);
  const auto rowAt = [&](float y) {
    return limit((y - centreY) / rise, -subject.tanHalfFov.y, subject.tanHalfFov.y);
  };
  const auto extreme = [&](float column, float side) {
    return side * peakOf({rowAt(subject.lowestY), rowAt(subject.highestY)}, [&](float row) {
             const float distance = depth * std::sqrt(1 + row * row + column * column);
             return side * heightAmount(subject, fog, distance, centreY + row * rise, side);
           });
  };
  return {extreme(0, -1), extreme(subject.tanHalfFov.x, 1)};
}

// Keeps the part of a range in which slope * length <= most.
void keepBelow(Interval& lengths, float slope, float most) {
  if (slope > 0) lengths.high = limit(most / slope, lengths.low, lengths.high);
  if (slope < 0) lengths.low = limit(most / slope, lengths.low, lengths.high);
}

}  // namespace

Interval climbsInView(const ExportSubject& subject) {
  constexpr float kStraightUp = std::numbers::pi_v<float> / 2;
  const float half = std::atan(subject.tanHalfFov.y);
  const Interval corners = slopesInView(subject);
  // An edge of the screen is steepest in its middle and most level in its corners.
  return {std::min(std::sin(std::max(subject.pitch - half, -kStraightUp)),
                   corners.low / cornerStretch(subject.tanHalfFov)),
          std::max(std::sin(std::min(subject.pitch + half, kStraightUp)),
                   corners.high / cornerStretch(subject.tanHalfFov))};
}

Interval lengthsInView(const ExportSubject& subject, Metric axis) {
  const Clip clip = subject.atmosphere.clip;
  const bool byDistance = axis == Metric::Distance;
  Interval lengths{
      clip.near,
      std::max(clip.near, clip.far * (byDistance ? cornerStretch(subject.tanHalfFov) : 1))};
  if (uses(subject.atmosphere.fog, UsesHeight)) {
    const Interval slopes = byDistance ? climbsInView(subject) : slopesInView(subject);
    keepBelow(lengths, slopes.low, subject.highestY - subject.eyeY);
    keepBelow(lengths, -slopes.high, subject.eyeY - subject.lowestY);
  }
  return lengths;
}

Interval amountsAt(const ExportSubject& subject, const DrawnFog& fog, Metric axis, float length) {
  if (!uses(fog, UsesHeight)) return distanceAmounts(subject, fog, axis, length);
  return axis == Metric::Distance ? heightAmountsAtDistance(subject, fog, length)
                                  : heightAmountsAtDepth(subject, fog, length);
}

Interval heightsInView(const ExportSubject& subject) {
  const Interval slopes = slopesInView(subject);
  const float far = subject.atmosphere.clip.far;
  // A triangle in view can have a corner outside it.
  const float edge = subject.atmosphere.fog.stage == Stage::Vertex ? subject.longestEdge : 0;
  return {subject.eyeY + far * std::min(slopes.low, 0.0F) - edge,
          subject.eyeY + far * std::max(slopes.high, 0.0F) + edge};
}

float warpAmount(float amount) { return std::sqrt(amount) - std::sqrt(1 - amount); }

float lengthBetween(float from, float to) {
  return from > 0 && to > 4 * from ? std::sqrt(from * to) : (from + to) / 2;
}

std::vector<float> facingsInView(const ExportSubject& subject, bool between) {
  const Interval climbs = climbsInView(subject);
  const float sun = limit(subject.atmosphere.toSun.y, -1, 1);
  const float closest = std::cos(std::asin(sun) - std::asin(limit(sun, climbs.low, climbs.high)));
  if (!between) return {-1, closest};
  // The glow goes with the eighth power, so these have a tenth, a third and two thirds of it.
  return {-1, 0.75F * closest, 0.87F * closest, 0.95F * closest, closest};
}

glm::vec3 fogColourFacing(Atmosphere atmosphere, float facing, float climb) {
  const glm::vec3 ray(0, climb, std::sqrt(1 - climb * climb));
  atmosphere.toSun = ray * facing + glm::vec3(std::sqrt(1 - facing * facing), 0, 0);
  return fogColourAlong(atmosphere, ray);
}

bool cutsOutOfSky(const ExportSubject& subject, const DrawnFog& drawn) {
  const DrawnFog& wanted = subject.atmosphere.fog;
  const bool losesFog = wanted.skyAffect > 0
                            ? drawn.skyAffect != wanted.skyAffect
                            : subject.skyIsFogged && drawn.skyBlend == SkyBlend::Lab;
  return subject.hasSky && (losesFog || wanted.from == FogFrom::Sky) &&
         drawn.from != FogFrom::Sky &&
         amountsAt(subject, wanted, Metric::Depth, subject.atmosphere.clip.far).high > 0.1F;
}

}  // namespace foglab
