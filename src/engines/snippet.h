#pragma once

// What an engine's file needs to write its code.

#include <string>

#include "engines/atmosphere.h"
#include "engines/engines.h"

namespace foglab {

struct Snippet {
  const EngineInfo& engine;
  const Atmosphere& drawn;
  Project project;
  bool hasSky;       // then the project's background is left alone
  std::string code;  // a pattern for fillIn()

  void add(const char* text) { code += text; }

  // Adds the lines for no fog, for a mode with a range, or for one with a density.
  void addMode(const char* off, const char* range, const char* density);

  // Adds a line of comment that ends with the project's set-up.
  void addTitle(const char* start);

  // Adds `pattern` with the three numbers in place of its %s.
  void addChannels(const char* pattern, glm::vec3 colour);

  [[nodiscard]] glm::vec3 clearColour() const { return clearColourOf(drawn); }
};

// "StandardMaterial, straight to the canvas, AgX tone mapping, exposure 2"
std::string describeProject(const EngineInfo& engine, const Project& project);

}  // namespace foglab
