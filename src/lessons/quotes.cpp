#include "lessons/quotes.h"

#include "embedded/fog.glsl.h"
#include "embedded/isVisible.h"
#include "embedded/light.glsl.h"
#include "embedded/litFogColour.h"
#include "embedded/march.frag.glsl.h"
#include "embedded/pane.glsl.h"
#include "embedded/surface.vert.glsl.h"
#include "text/source.h"

namespace foglab {

std::string quotedCode(const LessonInfo& lesson) {
  // The page holds its shaders anyway. Of the C++ it has what CMakeLists.txt cuts out.
  constexpr std::array kSources{embedded::fog_glsl,        embedded::pane_glsl,
                                embedded::light_glsl,      embedded::surface_vert_glsl,
                                embedded::march_frag_glsl, embedded::litFogColour,
                                embedded::isVisible};
  std::string code;
  for (const char* name : lesson.functions) {
    if (!code.empty()) code.append("\n\n");
    for (const auto source : kSources) code.append(definitionIn(source(), name));
  }
  return code;
}

}  // namespace foglab
