
#include <algorithm>
#include <glm/common.hpp>

#include "fit/fit.h"
#include "text/format.h"

namespace foglab {

void setPacked(Atmosphere& atmosphere, bool packed) {
  atmosphere.fog.tone.packed = packed;
  if (atmosphere.backgroundIsFog) {
    atmosphere.background = colourOnScreen(atmosphere.fog, atmosphere.colour);
  }
}

Atmosphere fitAtmosphere(Engine id, const ExportSubject& subject) {
  const EngineInfo& engine = engineInfo(id);
  Project project = subject.project;
  project.code = FogCode::BuiltIn;
  Atmosphere fitted = subject.atmosphere;
  DrawnFog& fog = fitted.fog;
  fog = asDrawnBy(id, fog, project);
  fog.tone.packed = false;
  const bool isOwn = fog == subject.atmosphere.fog;
  if (!isOwn) {
    fitFogColour(fitted, subject);
    fog.glow = static_cast<float>(roundTo(fog.glow, 3));
  }
  // Godot leaves out a sun scatter this small.
  if (fog.glow <= 0.001F) fog.glow = 0;
  fitted.colour = toEightBits(fitted.colour);
  if (!isOwn) fog = fitFog(engine, subject, fitted);
  fog = withoutIgnored(fog);
  if (uses(fog, UsesRange)) {
    // Engines divide by far - near, so a hard edge becomes a ramp a few floats wide.
    // Godot takes a far of 0 to mean the far plane.
    fog.far = std::max(fog.far, 1e-6F);
    fog.near = std::min(fog.near, fog.far - std::max(fog.far * 1e-6F, engine.leastRange));
  }
  return fitted;
}

Fog inEngineTerms(Engine engine, const ExportSubject& subject) {
  ExportSubject wanted = subject;
  setPacked(wanted.atmosphere, false);
  const Atmosphere fitted = fitAtmosphere(engine, wanted);
  Fog fog = fitted.fog;
  fog.colour = toColour(fitted.colour);
  // Constant fog is fitted by a ramp longer than a setting can hold: shorten it about the eye.
  const float excess = std::max({-fog.near / 1e5F, fog.far / 1e5F, 1.0F});
  fog.near = std::max(fog.near / excess, -1e5F);
  fog.far = std::min(fog.far / excess, 1e5F);
  fog.density = std::min(fog.density, 100.0F);
  return fog;
}

}  // namespace foglab
