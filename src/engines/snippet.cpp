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
  add(start);
  if (engine.material != nullptr) code.append(", ").append(engine.material);
  if (engine.postLabel != nullptr) {
    add(project.post ? ", with " : ", straight to the canvas");
    if (project.post) add(engine.postLabel);
  }
  add(project.tonemap == ToneMap::Aces ? ", ACES tone mapping.\n" : ", no tone mapping.\n");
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

void Snippet::addColour(const char* hexPattern, const char* channelsPattern) {
  if (isEightBit(drawn.colour)) {
    add(hexPattern);
  } else {
    addChannels(channelsPattern, drawn.colour);
  }
}

bool isEightBit(glm::vec3 colour) { return toEightBits(colour) == colour; }

}  // namespace foglab
