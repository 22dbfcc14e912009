#include "export/notes.h"

#include <optional>

#include "fit/envelope.h"
#include "fit/fit.h"
#include "fog/curves.h"

namespace foglab {
namespace {

// In 8-bit levels.
constexpr int kBarelySeen = 6;
constexpr int kSlight = 40;
constexpr int kPlain = 80;

// One cause, in words as strong as the error.
struct Wording {
  const char* slight;
  const char* clear;
  const char* large;
};

// Empty unless the colour of thick fog makes half of the error.
std::optional<Wording> colourVerdict(const ExportSubject& subject, const Export& result) {
  const Atmosphere& wanted = subject.atmosphere;
  const Atmosphere& drawn = result.fitted;
  if (wanted.fog.from != drawn.fog.from) {
    return Wording{"One colour in place of the sky's", "Clearly differs: not the sky's colour",
                   "Very different: not the sky's colour"};
  }
  if (!subject.hasSky && !wanted.backgroundIsFog &&
      2 * levelsApart(wanted.background, drawn.background) > result.error) {
    return Wording{"Tone mapping shifts the background a bit",
                   "Tone mapping cannot reach the background",
                   "Very different background, by tone mapping"};
  }
  const float facing = facingsInView(subject, false).back();
  const int miss = levelsApart(colourOnScreen(wanted.fog, fogColourFacing(wanted, facing)),
                               colourOnScreen(drawn.fog, fogColourFacing(drawn, facing)));
  if (2 * miss <= result.error || drawn.fog.from == FogFrom::Sky) return std::nullopt;
  if (wanted.fog.glow == 0) {
    return Wording{"Tone mapping shifts this colour a bit", "Tone mapping cannot reach this colour",
                   "Very different colour, by tone mapping"};
  }
  if (drawn.fog.glow > 0) {
    return Wording{"The sun's glow has another tint", "The sun's glow clearly differs",
                   "Very different glow round the sun"};
  }
  return Wording{"One colour in place of the sun's glow", "Clearly differs: no glow round the sun",
                 "Very different: no glow round the sun"};
}

Wording fadeVerdict(const DrawnFog& wanted, const DrawnFog& drawn, bool slight) {
  if (wanted.opacity < 1 && drawn.opacity == 1) {
    return {"A little thinner nearby, thicker far away", "Clearly thinner nearby, thicker far away",
            "Very different: much thicker far away"};
  }
  const bool toned = (wanted.tone.mapsFog() || drawn.tone.mapsFog()) && wanted.tone != drawn.tone;
  if (toned && !slight) {
    return {"", "Tone mapping clearly changes the fade", "Very different fade, by tone mapping"};
  }
  if (uses(wanted, UsesMetric) && wanted.metric != Metric::FragCoord) {
    const bool round = drawn.metric == Metric::Distance;
    if (round && wanted.metric != Metric::Distance) {
      return {"Slightly foggier at the screen's edges", "Clearly foggier at the screen's edges",
              "Very different: foggier at the edges"};
    }
    if (!round && wanted.metric == Metric::Distance) {
      return {"Slightly clearer at the screen's edges", "Much clearer at the screen's edges",
              "Very different: clearer at the edges"};
    }
  }
  if (wanted.stage != drawn.stage) {
    return {"Differs a little on large triangles", "Clearly differs on large triangles",
            "Very different on large triangles"};
  }
  return {"Fades a little differently", "Clearly fades differently", "Very different fade"};
}

Wording wordingOf(CodeKind kind, const ExportSubject& subject, const Export& result) {
  const DrawnFog& wanted = subject.atmosphere.fog;
  const DrawnFog& drawn = result.fitted.fog;
  // The error leaves the sky out.
  if (cutsOutOfSky(subject, drawn)) {
    return {"Far things will show against your sky", "Differs; far things show against the sky",
            "Very different; cut-outs against the sky"};
  }
  if (result.error <= kBarelySeen) {
    if (kind == CodeKind::BuiltIn && drawn.from == FogFrom::Sky) {
      return {"Follows your sky, but blurred"};
    }
    return {result.error <= kExact ? kLooksTheSame : "Looks almost the same"};
  }
  if (uses(wanted, UsesHeight) && !uses(drawn, UsesHeight)) {
    return {"Even haze in place of the layer of mist", "Clearly differs: no layer of mist",
            "Very different: no layer of mist"};
  }
  if (uses(wanted, UsesMarch)) {
    return {"Smooth mist, without patches or shafts", "Clearly differs: no patches or shafts",
            "Very different: no patches or shafts"};
  }
  return colourVerdict(subject, result)
      .value_or(fadeVerdict(wanted, drawn, result.error <= kSlight));
}

}  // namespace

const char* verdictOn(CodeKind kind, const ExportSubject& subject, const Export& result) {
  const Wording wording = wordingOf(kind, subject, result);
  if (result.error <= kSlight) return wording.slight;
  return result.error <= kPlain ? wording.clear : wording.large;
}

}  // namespace foglab
