#pragma once

#include <stdexcept>
#include <string_view>

#include "engines/engines.h"

namespace foglab {

inline Engine engineNamed(std::string_view name) {
  for (const EngineInfo& engine : engines()) {
    if (name == engine.choice.name) return idOf(engine);
  }
  throw std::invalid_argument("no such engine");
}

inline ExportTarget targetNamed(std::string_view name) {
  for (const TargetInfo& target : targets()) {
    if (name == target.choice.name) return target.id;
  }
  throw std::invalid_argument("no such target");
}

}  // namespace foglab
