#pragma once

// Reads fog from an engine's code or scene file. The text is never run, and nothing is guessed.

#include <optional>
#include <string>
#include <vector>

#include "engines/engines.h"
#include "import/lexer.h"

namespace foglab {

constexpr std::uint32_t kLongestImport = 32 << 20;

struct ImportedFog {
  Engine engine = Engine::None;
  Fog fog;  // in the engine's own numbers, which may be outside the settings' limits
  bool knowsCurve = true;
  std::optional<Colour> background;  // none: as the fog
  Project project;
};

struct Import {
  std::optional<ImportedFog> found;
  std::vector<std::string> messages;  // with a fog, the first says what was read; or none at all
};

// Takes time in proportion to the text's length, and memory that does not depend on it.
// Code does not tell the project, nor Babylon's material, so those stay as the visitor has them,
// unless it is one of our exports.
Import importFog(const Source& source, Engine previewed, Project project);

}  // namespace foglab
