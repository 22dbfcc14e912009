#include "export/export.h"

#include <algorithm>
#include <glm/common.hpp>

#include "fit/bound.h"
#include "engines/fill.h"
#include "fit/colour_fit.h"
#include "fit/fit.h"
#include "export/notes.h"
#include "export/shader_export.h"
#include "engines/snippet.h"
#include "export/verdict.h"
#include "fog/curves.h"
#include "text/format.h"

namespace foglab {
namespace {

glm::vec3 toEightBits(glm::vec3 colour) { return toRgb(toColour(colour)); }

// In 8-bit levels: the most that a packed buffer drops, the most by which that differs from the
// average that previews draw, and that average.
constexpr float kPackedLoss = 2.6F;
constexpr float kPackedSpread = 1.7F;
constexpr float kPackedAverage = 1.25F;

// A fit leaves such small losses out, so that it does not nudge a colour to make up for them.
void setPacked(Atmosphere& atmosphere, bool packed) {
  atmosphere.fog.tone.packed = packed;
  if (atmosphere.backgroundIsFog) {
    atmosphere.background = shownColour(atmosphere.fog, atmosphere.colour);
  }
}

// The engine's fog that comes closest. If `brightest` is 1, its colour has eight bits.
Atmosphere fitAtmosphere(Engine id, const ExportSubject& subject, float brightest) {
  const EngineInfo& engine = engineInfo(id);
  Atmosphere fitted = subject.atmosphere;
  Fog& fog = fitted.fog;
  fog = asDrawnBy(id, fog, subject.project);
  fog.tone.packed = false;
  const bool isOwn = fog == subject.atmosphere.fog;
  if (!isOwn) {
    fitFogColour(fitted, subject, brightest);
    fog.glow = static_cast<float>(roundTo(fog.glow, 3));
  }
  // Godot leaves out a sun scatter this small.
  if (fog.glow <= 0.001F) fog.glow = 0;
  if (isOwn || brightest == 1 || !fog.tone.mapsFog()) {
    fitted.colour = toEightBits(fitted.colour);
  } else {
    // As the code will give it.
    fitted.colour = glm::round(fitted.colour * 1e4F) / 1e4F;
  }
  if (!isOwn) fog = fitFog(engine, subject, fitted);
  fog = asDrawnBy(Engine::None, fog);
  if (uses(fog, UsesRange)) {
    // Engines divide by far - near, so a hard edge becomes a ramp a few floats wide.
    // Godot takes a far of 0 to mean the far plane.
    fog.far = std::max(fog.far, 1e-6F);
    fog.near = std::min(fog.near, fog.far - std::max(fog.far * 1e-6F, engine.leastRange));
  }
  return fitted;
}

// Gives `fitted` the background that will show, and returns that before any tone mapping.
glm::vec3 fitBackground(Atmosphere& fitted, const EngineInfo& engine,
                        const ExportSubject& subject) {
  const Atmosphere& wanted = subject.atmosphere;
  const glm::vec3 shown = shownColour(wanted.fog, wanted.colour);
  if (subject.hasSky) fitted.fogsSky = false;
  fitted.backgroundIsFog =
      fitted.fog.curve != Curve::Off &&
      (wanted.backgroundIsFog || (wanted.background == shown && wanted.fog.glow == 0));
  if (fitted.backgroundIsFog) {
    fitted.background = shownColour(fitted.fog, fitted.colour);
    return fitted.colour;
  }
  fitted.background = wanted.backgroundIsFog ? shown : wanted.background;
  // An engine that tone maps in each material passes the clear colour by.
  if (!fitted.fog.tone.mapsFog() || (engine.postLabel != nullptr && !subject.project.post)) {
    return fitted.background = toEightBits(fitted.background);
  }
  glm::vec3 stored = colourShowingAs(fitted.fog, fitted.background,
                                     engine.eightBitBackground ? 1 : engine.brightestFog);
  if (engine.eightBitBackground) stored = toEightBits(stored);
  fitted.background = shownColour(fitted.fog, stored);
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
  result.notes = builtInNotes(id, subject, result);
  setPacked(fitted, packed);
  return result;
}

// The lab's shader code has no engine's tone mapping or glow, so it gets the colour that shows.
Export exportOwnFog(ExportTarget target, const ExportSubject& subject, bool wasPacked) {
  const Atmosphere& wanted = subject.atmosphere;
  ExportSubject plain = subject;
  plain.atmosphere.colour = shownColour(wanted.fog, wanted.colour);
  plain.atmosphere.fog.tone = {};
  plain.atmosphere.fog.addedSun = 0;
  Export result = exportShader(target, plain);
  if (isSampled(wanted.fog, {})) {
    const Backdrop backdrop = wanted.fog.glow > 0 ? Backdrop::ClearColour : Backdrop::Fogged;
    // The project still tone-maps its surfaces, and the code fogs them as they show.
    Atmosphere drawn = result.fitted;
    drawn.fog.tone = wanted.fog.tone;
    drawn.fog.tone.beforeFog = true;
    result.error = std::min(result.error - 1 + errorBound(subject, drawn, backdrop), 255);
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
  wanted.atmosphere.fog = asDrawnBy(Engine::None, subject.atmosphere.fog);
  const bool packed = wanted.atmosphere.fog.tone.packed;
  setPacked(wanted.atmosphere, false);
  const Engine engine = targetInfo(target).engine;
  Export result = engine == Engine::None ? exportOwnFog(target, wanted, packed)
                                         : exportBuiltIn(engine, wanted, packed);
  result.verdict = verdictOn(engine, wanted, result);
  return result;
}

Fog inEngineTerms(Engine engine, const ExportSubject& subject) {
  ExportSubject wanted = subject;
  setPacked(wanted.atmosphere, false);
  const Atmosphere fitted = fitAtmosphere(engine, wanted, 1);
  Fog fog = fitted.fog;
  fog.colour = toColour(fitted.colour);
  // These are the engine's doing, and no setting can hold some of their values.
  fog.metric = fog.metric == Metric::Distance ? Metric::Distance : Metric::Depth;
  fog.mix = fog.mix == Mix::Srgb ? Mix::Srgb : Mix::Linear;
  fog.transmittancePower = 1;
  fog.tone = {};
  fog.addedSun = 0;
  // Constant fog is fitted by a ramp longer than a setting can hold: shorten it about the eye.
  const float excess = std::max({-fog.near / 1e5F, fog.far / 1e5F, 1.0F});
  fog.near = std::max(fog.near / excess, -1e5F);
  fog.far = std::min(fog.far / excess, 1e5F);
  fog.density = std::min(fog.density, 100.0F);
  return fog;
}

}  // namespace foglab
