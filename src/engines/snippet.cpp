#include "engines/snippet.h"

#include "fog/curves.h"
#include "text/format.h"

namespace foglab {

void Snippet::addMode(const char* off, const char* range, const char* density) {
  if (drawn.fog.curve == Curve::Off) {
    add(off);
  } else {
    add(uses(drawn.fog, UsesRange) ? range : density);
  }
}

void Snippet::addTitle(const char* start) {
  code.append(start).append(", ").append(describeProject(engine, project)).append(".\n");
}

void Snippet::addChannels(const char* pattern, glm::vec3 colour) {
  const std::string_view line = pattern;
  const std::size_t gap = line.find("%s");
  code += line.substr(0, gap);
  for (int i = 0; i < 3; ++i) {
    // A pure gamma makes much of the last places of a dark colour.
    add(format("%s%.*f", i > 0 ? ", " : "", colour[i] > 0 && colour[i] < 0.01F ? 7 : 4, colour[i])
            .get());
  }
  code += line.substr(gap + 2);
}

std::string describeProject(const EngineInfo& engine, const Project& project) {
  std::string text;
  if (engine.variant != nullptr && project.code == FogCode::BuiltIn) {
    text.append(engine.variant).append(", ");
  }
  if (engine.postLabel != nullptr) {
    text += project.post ? format("with %s, ", engine.postLabel).get() : "straight to the canvas, ";
  }
  const ToneMapper* mapper = toneMapperOf(engine, project.tonemap);
  const bool maps = mapper != nullptr && mapper->id != ToneMap::None;
  text.append(maps ? toneMapChoice(mapper->id).label : "no").append(" tone mapping");
  if (mapper == nullptr || mapper->curve == ToneCurve::None) return text;
  if (project.exposure != 1) {
    text.append(", exposure ").append(formatNumber(project.exposure, 6).get());
  }
  if (project.white && mapper->white > 0) {
    text.append(", white ").append(formatNumber(*project.white, 6).get());
  }
  return text;
}

}  // namespace foglab
