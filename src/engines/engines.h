#pragma once

#include <span>

#include "fog/fog.h"
#include "text/choice.h"

namespace foglab {

// An index into engines().
enum class Engine : std::uint8_t { None };

// One of an engine's fog modes: the curve that it really draws, under the engine's name for it.
struct EngineMode {
  Curve curve;
  const char* name;
};

struct EngineInfo {
  Choice choice;  // its help says in a line what differs
  std::span<const EngineMode> modes;
  Metric metric;
  Mix mix;
  float transmittancePower;
  const char* nearName;
  const char* farName;
  const char* densityName;
  const char* colourName;
};

std::span<const EngineInfo> engines();
const EngineInfo& engineInfo(Engine engine);

// The fog that an engine draws when it is given these numbers, in its closest mode.
// With no engine, the same fog less the options that its curve ignores.
Fog asDrawnBy(Engine engine, const Fog& fog);

}  // namespace foglab
