#include "engines/export.h"

#include <algorithm>

#include "engines/bound.h"
#include "engines/code.h"
#include "engines/fit.h"
#include "engines/notes.h"
#include "fog/curves.h"

namespace foglab {
namespace {

Atmosphere asShaderCode(const Dialect& dialect, Atmosphere atmosphere) {
  Fog& fog = atmosphere.fog;
  if (uses(fog, UsesMarch)) fog.curve = Curve::Height;
  if (!dialect.hasVertexStage) fog.stage = Stage::Fragment;
  fog = asDrawnBy(Engine::None, fog);
  return atmosphere;
}

Atmosphere asBuiltInFog(const Dialect& dialect, const EngineInfo& engine,
                        const ExportSubject& subject) {
  Atmosphere fitted = subject.atmosphere;
  Fog& fog = fitted.fog;
  fog = fitFog(engine, subject);
  if (uses(fog, UsesRange)) {
    // Engines divide by far - near, so a hard edge becomes a ramp a few floats wide.
    // Godot takes a far of 0 to mean the far plane.
    fog.far = std::max(fog.far, 1e-6F);
    fog.near = std::min(fog.near, fog.far - std::max(fog.far * 1e-6F, dialect.leastRange));
  }
  fitted.colour = toRgb(toColour(fitted.colour));
  fitted.background = toRgb(toColour(fitted.background));
  return fitted;
}

}  // namespace

Export exportFog(ExportTarget target, const ExportSubject& subject) {
  const ExportTargetInfo& info = targetInfo(target);
  const Dialect& dialect = *info.dialect;
  ExportSubject wanted = subject;
  wanted.atmosphere.fog = asDrawnBy(Engine::None, subject.atmosphere.fog);

  Export result;
  if (const EngineInfo* engine = engineOf(info)) {
    result.fitted = asBuiltInFog(dialect, *engine, wanted);
    result.code = engineCode(dialect, *engine, result.fitted);
    result.error = errorBound(wanted, result.fitted, Backdrop::ClearColour);
  } else {
    ExportSubject drawn = wanted;
    result.fitted = drawn.atmosphere = asShaderCode(dialect, wanted.atmosphere);
    result.code = dialect.shaderCode(drawn);
    result.error = errorBound(wanted, result.fitted, Backdrop::Fogged);
  }
  result.notes = exportNotes(info, wanted, result);
  return result;
}

}  // namespace foglab
