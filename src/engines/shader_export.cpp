#include "engines/shader_export.h"

#include "engines/bound.h"
#include "engines/notes.h"
#include "engines/shader.h"
#include "fog/curves.h"

namespace foglab {

Export exportShader(ExportTarget target, const ExportSubject& subject) {
  const bool glsl = target == ExportTarget::Glsl;
  ExportSubject drawn = subject;
  Fog& fog = drawn.atmosphere.fog;
  if (uses(fog, UsesMarch)) fog.curve = Curve::Height;
  if (glsl) fog.stage = Stage::Fragment;
  fog = asDrawnBy(Engine::None, fog);

  Export result{.code = glsl ? glslCode(drawn) : threePatchCode(drawn),
                .error = errorBound(subject, drawn.atmosphere, Backdrop::Fogged),
                .fitted = drawn.atmosphere};
  Notes notes{glsl ? "applyFog()" : "The patch"};
  if (result.error > kExact) explainSampling(notes, subject.atmosphere.fog, fog);
  if (subject.hasSky) notes.add("The sky is not exported, and not part of the error.");
  notes.add(
      glsl ? "Call applyFog() last in the fragment shader, on the sRGB colour that it would write."
           : "Run it before the first render. For WebGLRenderer drawing straight to the canvas.");
  result.notes = notes.text;
  return result;
}

}  // namespace foglab
