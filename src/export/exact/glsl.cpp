#include "engines/fill.h"
#include "export/exact/exact.h"
#include "export/exact/fog_functions.h"
#include "fit/envelope.h"
#include "text/source.h"

namespace foglab {

std::string glslCode(const ExportSubject& subject) {
  const DrawnFog& fog = subject.atmosphere.fog;
  std::string code =
      "// GLSL ES 3.00 (WebGL 2), with highp floats: fog for sRGB colours, after any tone "
      "mapping.\n"
      "// Call applyFog() from a fragment shader of your own. Another shading language, such as\n"
      "// Godot's, HLSL or WGSL, needs it ported.\n";
  std::string functions =
      join({amountFunction(fog), colourFunction(fog), "vec3 applyFog(vec3 colour, ",
            amountParameters(fog), skyParameter(fog), ") {\n  float F = fogAmount(",
            amountArguments(fog), ");\n",
            mixStatements(subject, "worldPosition - eyePosition", "gl_FragCoord.xy"), "}\n\n"});
  if (fog.from == FogFrom::Sky) {
    code +=
        "// skyColour is your sky's colour behind the pixel, without the sun's disc or stars.\n";
  }
  if (backgroundVaries(subject)) {
    code += "// Fill the background with fogBackground().\n\n";
    functions += backgroundFunction(subject.atmosphere);
  } else if (subject.hasSky) {
    code += "// Keep your own sky; if you have none, clear the background to #@background@.\n\n";
  } else {
    code += "// Clear the background to #@background@.\n\n";
  }
  append(code,
         {selfContained(functions),
          "// For blended sprites, instead of applyFog(). F is fogAmount(), and fogColour is\n",
          "// what applyFog() mixes in.\n", glslFunction("fogAdditive"), "\n\n",
          glslFunction("fogPremultiplied"), "\n"});
  return fillIn(code, subject.atmosphere);
}

}  // namespace foglab
