#pragma once

#include "engines/engines.h"
#include "fit/subject.h"

namespace foglab {

// The engine's mode and numbers whose largest difference from the subject's picture is least.
// `drawn` has the engine's formula, its colour, and the numbers to keep if they do as well.
// Noise and per-vertex steps are left out: they would drown what a fit can improve.
DrawnFog fitFog(const EngineInfo& engine, ExportSubject subject, const Atmosphere& drawn);

}  // namespace foglab
