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

Quote quoteOf(const LessonInfo& lesson) {
  // The page holds its shaders anyway. Of the C++ it has what CMakeLists.txt cuts out.
  constexpr std::array kShaders{embedded::fog_glsl, embedded::pane_glsl, embedded::light_glsl,
                                embedded::surface_vert_glsl, embedded::march_frag_glsl};
  constexpr std::array kCpp{embedded::litFogColour, embedded::isVisible};
  Quote quote;
  for (const char* name : lesson.functions) {
    if (!quote.code.empty()) quote.code.append("\n\n");
    for (const auto source : kShaders) quote.code.append(definitionIn(source(), name));
    for (const auto source : kCpp) {
      if (!definitionIn(source(), name).empty()) quote.language = "C++";
      quote.code.append(definitionIn(source(), name));
    }
  }
  return quote;
}

}  // namespace foglab
