#pragma once

#include "engines/engines.h"
#include "engines/export.h"

namespace foglab {

// The engine's mode and numbers whose largest difference from the subject's picture is least.
// Glow, noise and per-vertex steps are left out: they would drown what a fit can improve.
Fog fitFog(const EngineInfo& engine, const ExportSubject& subject);

}  // namespace foglab
