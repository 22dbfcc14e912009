#pragma once

namespace foglab {

// One value of a setting that has named values.
struct Choice {
  const char* name;   // in links
  const char* label;  // in the panel
  const char* help;
};

}  // namespace foglab
