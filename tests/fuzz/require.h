#pragma once

#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace foglab {

// Aborting makes libFuzzer save the input.
inline void require(bool holds, std::string_view otherwise) {
  if (holds) return;
  std::fprintf(stderr, "Fault: %.*s\n", static_cast<int>(otherwise.size()), otherwise.data());
  std::abort();
}

}  // namespace foglab
