#pragma once

// Reads fog from an engine's code or scene file. The text is never run, and nothing is guessed.

#include <optional>
#include <string>
#include <vector>

#include "engines/engines.h"
#include "import/lexer.h"

namespace foglab {

constexpr std::uint32_t kLongestImport = 32 << 20;

// What lies behind the scene. Where it is a sky: how far the fog covers that.
enum class ImportedSky : std::uint8_t { Unsaid, None, Clear, Horizon, Full };

enum class ImportedSwitch : std::uint8_t {
  On,
  Off,
  NeverOn,  // the text is a whole scene, sets the fog, and leaves it off
  Unsaid,   // the text sets the fog, and something else may switch it on
};

// Plain data, so that it can pass from the import's module to the page's.
struct ImportedFog {
  Engine engine = Engine::None;
  Fog fog;  // as it would be if on, in the engine's numbers: far may be less than near
  ImportedSwitch state = ImportedSwitch::On;
  bool isEnginesDefault = false;     // which an engine saves with every scene, wanted or not
  bool hasUnknowns = false;          // a value could not be read, or is one of several
  std::optional<Colour> background;  // as the engine is given it; none: as the fog
  ImportedSky sky = ImportedSky::Unsaid;
  float skyAffect = 0;  // how far Godot's own fog covers a sky
  Project project;      // the visitor's, with what the text says of it
  std::optional<float> clipNear;
  std::optional<float> clipFar;
  LeftOut leftOut{};

  // Only our own exports tell these.
  std::optional<bool> dither;
  std::optional<glm::vec3> toSun;
  Colour sunColour;
};

struct Import {
  std::optional<ImportedFog> found;
  std::vector<std::string> messages;  // with a fog, the first says what was read; or none at all
};

// Takes time in proportion to the text's length, and memory that does not depend on it.
// What the text does not say of the project, or of the engine's variant, stays as it is passed in.
Import importFog(const Source& source, Engine previewed, Project project);

}  // namespace foglab
