#include "export/shader_source.h"

#include <cctype>

#include "embedded/fog.glsl.h"
#include "embedded/tone.glsl.h"
#include "text/source.h"

namespace foglab {

std::string glslFunction(std::string_view name) {
  std::string code(definitionIn(embedded::fog_glsl(), name));
  for (const char c : definitionIn(embedded::tone_glsl(), name)) {
    // Only C++ needs the F that ends a number there.
    if (c != 'F' || std::isdigit(static_cast<unsigned char>(code.back())) == 0) code += c;
  }
  return code;
}

const char* glslMixOf(const DrawnFog& fog) {
  if (fog.mix == Mix::Srgb) return "mixFog";
  return fog.quirks.mixEncoding == Encoding::Gamma ? "mixFogGamma" : "mixFogLinear";
}

}  // namespace foglab
