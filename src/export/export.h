#pragma once

#include <string>
#include <vector>

#include "engines/engines.h"
#include "fit/subject.h"

namespace foglab {

// An error up to this is rounding, and needs no excuse.
constexpr int kExact = 2;

constexpr const char* kLooksTheSame = "Looks the same";

struct Export {
  std::string code;
  int error = 0;             // the largest difference from the subject's picture, in 8-bit levels
  bool sampled = false;      // the error is the worst of many samples, and not a bound
  const char* verdict = "";  // how it will look, in a few words of ASCII
  std::vector<std::string> points;  // why, and what the code assumes: the weightiest first
  Atmosphere fitted;                // what the code draws

  [[nodiscard]] std::string notes() const;  // the points as one paragraph
};

Export exportFog(ExportTarget target, const ExportSubject& subject);

}  // namespace foglab
