#include "export/shader_source.h"

#include <array>

#include "embedded/fog.glsl.h"
#include "embedded/three_aces.glsl.h"
#include "text/source.h"

namespace foglab {

std::string_view glslFunction(std::string_view name) {
  const std::string_view function = definitionIn(embedded::fog_glsl(), name);
  return function.empty() ? definitionIn(embedded::three_aces_glsl(), name) : function;
}

const char* glslNameOf(Mix mix) {
  constexpr std::array kNames{"mixFog", "mixFogLinear", "mixFogGamma"};
  return kNames[static_cast<std::size_t>(mix)];
}

}  // namespace foglab
