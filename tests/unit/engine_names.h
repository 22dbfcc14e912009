#pragma once

#include <stdexcept>
#include <string_view>

#include "engines/engines.h"

namespace foglab {

inline ExportTarget targetNamed(std::string_view name) {
  for (const TargetInfo& target : targets()) {
    if (name == target.choice.name) return target.id;
  }
  throw std::invalid_argument("no such target");
}

}  // namespace foglab
