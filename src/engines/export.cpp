#include "engines/export.h"

#include <algorithm>

#include "engines/bound.h"
#include "engines/code.h"
#include "engines/fit.h"
#include "engines/notes.h"
#include "engines/shader_export.h"
#include "fog/curves.h"

namespace foglab {
namespace {

Atmosphere asBuiltInFog(const EngineInfo& engine, const ExportSubject& subject) {
  Atmosphere fitted = subject.atmosphere;
  Fog& fog = fitted.fog;
  fog = fitFog(engine, subject);
  if (uses(fog, UsesRange)) {
    // Engines divide by far - near, so a hard edge becomes a ramp a few floats wide.
    // Godot takes a far of 0 to mean the far plane.
    fog.far = std::max(fog.far, 1e-6F);
    fog.near = std::min(fog.near, fog.far - std::max(fog.far * 1e-6F, engine.leastRange));
  }
  fitted.colour = toRgb(toColour(fitted.colour));
  fitted.background = toRgb(toColour(fitted.background));
  return fitted;
}

}  // namespace

Export exportFog(ExportTarget target, const ExportSubject& subject) {
  ExportSubject wanted = subject;
  wanted.atmosphere.fog = asDrawnBy(Engine::None, subject.atmosphere.fog);
  const Engine id = targetInfo(target).engine;
  Export result;
  if (id == Engine::None) {
    result = exportShader(target, wanted);
  } else {
    const EngineInfo& engine = engineInfo(id);
    ExportSubject drawn = wanted;
    result.fitted = drawn.atmosphere = asBuiltInFog(engine, wanted);
    result.code =
        fillIn(engine.code(drawn), result.fitted, modeName(engine, result.fitted.fog.curve));
    result.error = errorBound(wanted, result.fitted, Backdrop::ClearColour);
    result.notes = builtInNotes(id, wanted, result);
  }
  result.verdict = verdictOn(wanted, result);
  return result;
}

Fog inEngineTerms(Engine engine, const ExportSubject& subject) {
  const Atmosphere fitted = exportFog(engineInfo(engine).builtIn, subject).fitted;
  Fog fog = fitted.fog;
  fog.colour = toColour(fitted.colour);
  // These are the engine's doing, and no setting can hold some of their values.
  fog.metric = fog.metric == Metric::Distance ? Metric::Distance : Metric::Depth;
  fog.mix = fog.mix == Mix::Srgb ? Mix::Srgb : Mix::Linear;
  fog.transmittancePower = 1;
  return fog;
}

}  // namespace foglab
