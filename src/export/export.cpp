#include "export/export.h"

#include <algorithm>

#include "engines/fill.h"
#include "engines/snippet.h"
#include "export/notes.h"
#include "export/shader_export.h"
#include "export/template.h"
#include "fit/bound.h"
#include "fit/fit.h"
#include "text/format.h"

namespace foglab {
namespace {

// In 8-bit levels: the most that a packed buffer drops, the most by which that differs from the
// average that previews draw, and that average.
constexpr float kPackedLoss = 2.6F;
constexpr float kPackedSpread = 1.7F;
constexpr float kPackedAverage = 1.25F;

// Gives `fitted` the background that comes closest to the subject's.
void fitBackground(Atmosphere& fitted, const ExportSubject& subject) {
  const Atmosphere& wanted = subject.atmosphere;
  const glm::vec3 fog = colourOnScreen(wanted.fog, wanted.colour);
  if (subject.hasSky) fitted.fogsSky = false;
  const bool isOwn = wanted.givenBackground && wanted.fog.tone == fitted.fog.tone;
  fitted.backgroundIsFog =
      fitted.fog.curve != Curve::Off &&
      (wanted.backgroundIsFog || (wanted.background == fog && wanted.fog.glow == 0));
  if (fitted.backgroundIsFog) {
    fitted.givenBackground.reset();
    fitted.background = colourOnScreen(fitted.fog, fitted.colour);
  } else if (!isOwn) {
    const glm::vec3 goal = wanted.backgroundIsFog ? fog : wanted.background;
    giveBackground(
        fitted,
        toEightBits(fitted.fog.tone.mapsClearColour() ? colourShowingAs(fitted.fog, goal) : goal));
  }
}

// Gives a result whose `fitted` is complete its error. `wasPacked` is about the subject's buffer.
void measureError(Export& result, const ExportSubject& subject, bool packed, bool wasPacked) {
  float rounding = wasPacked ? kPackedAverage : 0;
  if (packed) rounding = wasPacked ? kPackedSpread : kPackedLoss;
  const DrawnFog& wanted = subject.atmosphere.fog;
  result.error = errorBound(subject, result.fitted, rounding);
  result.sampled = isSampled(wanted, result.fitted.fog) && wanted != result.fitted.fog;
}

Export exportToEngine(const TargetInfo& target, const ExportSubject& subject, bool wasPacked) {
  const EngineInfo& engine = engineInfo(target.engine);
  ExportSubject drawn = subject;
  Atmosphere& fitted = drawn.atmosphere;
  drawn.project.post |= target.needsPost;
  Export result;
  if (target.kind == CodeKind::BuiltIn) {
    drawn.project.code = FogCode::BuiltIn;
    fitted = fitAtmosphere(target.engine, subject);
    fitBackground(fitted, subject);
    Snippet snippet{engine, fitted, drawn.project, subject.hasSky};
    engine.write(snippet);
    const char* mode = modeName(engine, fitted.fog.curve);
    result.code = fillIn(snippet.code, fitted, {{{"mode", mode != nullptr ? mode : ""}}});
  } else {
    drawn.project.code = FogCode::DropIn;
    fitted.fog = asDrawnBy(target.engine, evenLayerOf(fitted.fog), drawn.project);
    fitted.colour = toEightBits(fitted.colour);
    if (!fitted.backgroundIsFog) giveBackground(fitted, clearColourOf(fitted));
    setPacked(fitted, false);
    result.code = fillTemplate(target, drawn);
  }
  result.fitted = fitted;
  const bool packed = drawn.project.post && engine.packsPost;
  measureError(result, subject, packed, wasPacked);
  result.points = engineNotes(target, subject, result);
  setPacked(result.fitted, packed);
  return result;
}

// The lab's shader code has no engine's tone mapping or glow, so it gets the colour that shows.
Export exportOwnFog(const TargetInfo& target, const ExportSubject& subject, bool wasPacked) {
  const Atmosphere& wanted = subject.atmosphere;
  ExportSubject plain = subject;
  plain.atmosphere.colour = colourOnScreen(wanted.fog, wanted.colour);
  plain.atmosphere.givenBackground.reset();
  plain.atmosphere.fog.skyBlend = SkyBlend::Lab;
  plain.atmosphere.fog.tone = {};
  plain.atmosphere.fog.quirks.addedSun = 0;
  Export result = exportShader(target, plain);
  if (isSampled(wanted.fog, {})) {
    // The project still tone-maps its surfaces, and the code fogs them as they show.
    Atmosphere drawn = result.fitted;
    drawn.fog.tone = wanted.fog.tone;
    drawn.fog.tone.beforeFog = true;
    result.error = std::min(result.error - 1 + errorBound(subject, drawn), 255);
    result.sampled = true;
    result.points.emplace_back(
        "It copies neither the engine's tone mapping nor its sun scatter, and the error is "
        "sampled.");
  }
  if (wasPacked) result.error = std::min(result.error + 1, 255);
  return result;
}

// For a difference that the error does not cover.
void qualify(Export& result, const char* verdict, const char* point) {
  const std::string_view given = result.verdict;
  if (given.starts_with("Looks") || given.starts_with("The same")) result.verdict = verdict;
  result.points.emplace(result.points.begin(), point);
}

}  // namespace

Export exportFog(ExportTarget target, const ExportSubject& subject) {
  ExportSubject wanted = subject;
  wanted.atmosphere.fog = withoutIgnored(subject.atmosphere.fog);
  const bool packed = wanted.atmosphere.fog.tone.packed;
  setPacked(wanted.atmosphere, false);
  const TargetInfo& info = targetInfo(target);
  const bool isForEngine = info.kind == CodeKind::BuiltIn || info.kind == CodeKind::DropIn;
  Export result = (isForEngine ? exportToEngine : exportOwnFog)(info, wanted, packed);
  result.verdict = verdictOn(info.kind, wanted, result);
  if (isForEngine && wanted.hasGlows && wanted.atmosphere.fog.curve != Curve::Off &&
      !(info.fadesGlows && wanted.fadesGlows)) {
    qualify(result, "The same, but for glowing sprites",
            info.fadesGlows ? "This code fades glowing sprites out, as Sprite fog: By blend does."
                            : "This code may not fade glowing sprites out. Sprite fog: As surfaces "
                              "shows the usual fault.");
  }
  if (wanted.leftOut[0] != '\0') {
    qualify(result, "Leaves out part of your own fog",
            format("The page does not draw your %s, and this code does not keep it.",
                   wanted.leftOut.data())
                .get());
  }
  return result;
}

std::string Export::notes() const {
  std::string text;
  for (const std::string& point : points) text.append(text.empty() ? "" : " ").append(point);
  return text;
}

}  // namespace foglab
