#include "export/export.h"

#include <algorithm>

#include "engines/fill.h"
#include "engines/snippet.h"
#include "export/exact/exact.h"
#include "export/notes.h"
#include "fit/bound.h"
#include "fit/fit.h"

namespace foglab {
namespace {

// In 8-bit levels: the most that a packed buffer drops, the most by which that differs from the
// average that previews draw, and that average.
constexpr float kPackedLoss = 2.6F;
constexpr float kPackedSpread = 1.7F;
constexpr float kPackedAverage = 1.25F;

// Gives `fitted` the background that will show, and returns that before any tone mapping.
glm::vec3 fitBackground(Atmosphere& fitted, const EngineInfo& engine,
                        const ExportSubject& subject) {
  const Atmosphere& wanted = subject.atmosphere;
  const glm::vec3 onScreen = colourOnScreen(wanted.fog, wanted.colour);
  if (subject.hasSky) fitted.fogsSky = false;
  fitted.backgroundIsFog =
      fitted.fog.curve != Curve::Off &&
      (wanted.backgroundIsFog || (wanted.background == onScreen && wanted.fog.glow == 0));
  if (fitted.backgroundIsFog) {
    fitted.background = colourOnScreen(fitted.fog, fitted.colour);
    return fitted.colour;
  }
  fitted.background = wanted.backgroundIsFog ? onScreen : wanted.background;
  // An engine that tone maps in each material passes the clear colour by.
  if (!fitted.fog.tone.mapsFog() || (engine.postLabel != nullptr && !subject.project.post)) {
    return fitted.background = toEightBits(fitted.background);
  }
  glm::vec3 stored = colourShowingAs(fitted.fog, fitted.background,
                                     engine.eightBitBackground ? 1 : engine.brightestFog);
  if (engine.eightBitBackground) stored = toEightBits(stored);
  fitted.background = colourOnScreen(fitted.fog, stored);
  return stored;
}

Export exportBuiltIn(Engine id, const ExportSubject& subject, bool wasPacked) {
  const EngineInfo& engine = engineInfo(id);
  Export result{.fitted = fitAtmosphere(id, subject, engine.brightestFog)};
  Atmosphere& fitted = result.fitted;
  Snippet snippet{engine, fitted, subject.project, subject.hasSky,
                  fitBackground(fitted, engine, subject)};
  engine.write(snippet);
  result.code = fillIn(snippet.code, fitted, modeName(engine, fitted.fog.curve));
  const bool packed = subject.project.post && engine.packsPost;
  float rounding = wasPacked ? kPackedAverage : 0;
  if (packed) rounding = wasPacked ? kPackedSpread : kPackedLoss;
  result.error = errorBound(subject, fitted, Backdrop::ClearColour, rounding);
  result.sampled =
      isSampled(subject.atmosphere.fog, fitted.fog) && subject.atmosphere.fog != fitted.fog;
  result.notes = builtInNotes(id, subject, result);
  setPacked(fitted, packed);
  return result;
}

// The lab's shader code has no engine's tone mapping or glow, so it gets the colour that shows.
Export exportOwnFog(CodeKind kind, const ExportSubject& subject, bool wasPacked) {
  const Atmosphere& wanted = subject.atmosphere;
  ExportSubject plain = subject;
  plain.atmosphere.colour = colourOnScreen(wanted.fog, wanted.colour);
  plain.atmosphere.fog.tone = {};
  plain.atmosphere.fog.quirks.addedSun = 0;
  Export result = exportShader(kind, plain);
  if (isSampled(wanted.fog, {})) {
    const Backdrop backdrop = wanted.fog.glow > 0 ? Backdrop::ClearColour : Backdrop::Fogged;
    // The project still tone-maps its surfaces, and the code fogs them as they show.
    Atmosphere drawn = result.fitted;
    drawn.fog.tone = wanted.fog.tone;
    drawn.fog.tone.beforeFog = true;
    result.error = std::min(result.error - 1 + errorBound(subject, drawn, backdrop), 255);
    result.sampled = true;
    result.notes +=
        " It copies neither the previewed engine's tone mapping nor its sun scatter, and the error "
        "is sampled, not bounded.";
  }
  if (wasPacked) result.error = std::min(result.error + 1, 255);
  return result;
}

}  // namespace

Export exportFog(ExportTarget target, const ExportSubject& subject) {
  ExportSubject wanted = subject;
  wanted.atmosphere.fog = withoutIgnored(subject.atmosphere.fog);
  const bool packed = wanted.atmosphere.fog.tone.packed;
  setPacked(wanted.atmosphere, false);
  const TargetInfo& info = targetInfo(target);
  Export result = info.kind == CodeKind::BuiltIn ? exportBuiltIn(info.engine, wanted, packed)
                                                 : exportOwnFog(info.kind, wanted, packed);
  result.verdict = verdictOn(info.kind, wanted, result);
  return result;
}

}  // namespace foglab
