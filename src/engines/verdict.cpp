#include "engines/verdict.h"

#include "engines/colour_fit.h"
#include "engines/envelope.h"
#include "fog/curves.h"

namespace foglab {
namespace {

// In 8-bit levels.
constexpr int kBarelySeen = 6;
constexpr int kSlight = 40;

// Null unless the colour of thick fog makes half of the error.
const char* colourVerdict(const ExportSubject& subject, const Export& result) {
  const Atmosphere& wanted = subject.atmosphere;
  const Atmosphere& drawn = result.fitted;
  if (wanted.fog.from != drawn.fog.from) return "One colour in place of the sky's";
  if (!subject.hasSky && !wanted.backgroundIsFog &&
      2 * levelsApart(wanted.background, drawn.background) > result.error) {
    return "Tone mapping cannot reach the background";
  }
  const float facing = facingsInView(subject, false).back();
  const int miss = levelsApart(shownColour(wanted.fog, fogColourFacing(wanted, facing)),
                               shownColour(drawn.fog, fogColourFacing(drawn, facing)));
  if (2 * miss <= result.error || drawn.fog.from == FogFrom::Sky) return nullptr;
  if (wanted.fog.glow == 0) return "Tone mapping cannot reach this colour";
  return drawn.fog.glow > 0 ? "The sun's glow has another tint"
                            : "One colour in place of the sun's glow";
}

const char* fadeVerdict(const Fog& wanted, const Fog& drawn, bool slight) {
  if (wanted.opacity < 1 && drawn.opacity == 1) return "Thinner nearby and thicker far away";
  const bool toned = (wanted.tone.mapsFog() || drawn.tone.mapsFog()) && wanted.tone != drawn.tone;
  if (toned && !slight) return "Tone mapping shifts the colours of the fade";
  if (uses(wanted, UsesMetric) && wanted.metric != Metric::FragCoord) {
    const bool round = drawn.metric == Metric::Distance;
    if (round && wanted.metric != Metric::Distance) {
      return slight ? "Slightly foggier at the screen's edges" : "Foggier at the screen's edges";
    }
    if (!round && wanted.metric == Metric::Distance) {
      return slight ? "Slightly clearer at the screen's edges" : "Clearer at the screen's edges";
    }
  }
  if (wanted.stage != drawn.stage) return "Differs on large triangles";
  return slight ? "Fades a little differently" : "Fades differently";
}

}  // namespace

const char* verdictOn(Engine engine, const ExportSubject& subject, const Export& result) {
  const Fog& wanted = subject.atmosphere.fog;
  const Fog& drawn = result.fitted.fog;
  if (result.error <= kBarelySeen) {
    // The error leaves this out.
    if (engine != Engine::None && drawn.from == FogFrom::Sky) {
      return "Follows your sky, but blurred";
    }
    return result.error <= kExact ? "Looks the same" : "Looks almost the same";
  }
  if (uses(wanted, UsesHeight) && !uses(drawn, UsesHeight)) {
    return "Even haze in place of the layer of mist";
  }
  if (uses(wanted, UsesMarch)) return "Smooth mist, without patches or shafts";
  const char* colour = colourVerdict(subject, result);
  return colour != nullptr ? colour : fadeVerdict(wanted, drawn, result.error <= kSlight);
}

}  // namespace foglab
