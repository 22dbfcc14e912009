#include "import/shader_fog.h"

#include <cctype>

namespace foglab {
namespace {

// `line` is in lower case, without spaces or its comment.
void readShaderLine(std::string_view line, ShaderFog& fog) {
  const auto has = [&](std::string_view words) { return line.find(words) != std::string::npos; };
  if (!has("fog") || !has("=")) return;
  const std::size_t density = line.find("fogdensity");
  if (density != std::string::npos && (has("exp(") || has("exp2("))) {
    const bool isSquared = line.rfind("fogdensity") != density || has("pow(");
    // Without log2(e), exp2 is a thinner fog than its density says.
    if (has("exp(") || has("log2") || has("1.44")) fog.curve = isSquared ? Curve::Exp2 : Curve::Exp;
  } else if (has("fognear") && has("fogfar")) {
    if (has("smoothstep(")) fog.curve = Curve::Smoothstep;
    if (has("fogfar-") && has("/")) fog.curve = Curve::Linear;
  }
  if (has("gl_fragcoord.z")) {
    fog.metric = has("gl_fragcoord.w") ? Metric::Depth : Metric::FragCoord;
  } else if (has("length(") || has("=distance(")) {
    fog.metric = Metric::Distance;
  } else if (has(".z")) {
    fog.metric = Metric::Depth;
  }
}

}  // namespace

ShaderFog findShaderFog(const Source& source) {
  ShaderFog fog;
  std::string line;
  for (const char c : source.slice(0, 64 << 10) + "\n") {
    if (c == '\n' || c == '\r') {
      readShaderLine(std::string_view(line).substr(0, line.find("//")), fog);
      line.clear();
    } else if (c > ' ' && line.size() < 200) {
      line += static_cast<char>(std::tolower(c));
    }
  }
  return fog;
}

}  // namespace foglab
