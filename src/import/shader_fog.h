#pragma once

// The formula in a shader that takes its fog from plain uniforms.

#include <optional>

#include "fog/fog.h"
#include "import/lexer.h"

namespace foglab {

struct ShaderFog {
  std::optional<Curve> curve;
  std::optional<Metric> metric;
};

// Looks at lines and not at tokens, since a shader is often a string; and only at the text's start.
ShaderFog findShaderFog(const Source& source);

}  // namespace foglab
