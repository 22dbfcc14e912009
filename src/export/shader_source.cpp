#include "export/shader_source.h"

#include "embedded/fog.glsl.h"
#include "embedded/tone.glsl.h"
#include "text/source.h"

namespace foglab {

std::string_view glslFunction(std::string_view name) {
  const std::string_view function = definitionIn(embedded::fog_glsl(), name);
  return function.empty() ? definitionIn(embedded::tone_glsl(), name) : function;
}

const char* glslMixOf(const DrawnFog& fog) {
  if (fog.mix == Mix::Srgb) return "mixFog";
  return fog.quirks.mixEncoding == Encoding::Gamma ? "mixFogGamma" : "mixFogLinear";
}

}  // namespace foglab
