#pragma once

// One engine's statements, followed in the order of the text.

#include <optional>

#include "import/names.h"
#include "import/statements.h"

namespace foglab {

// How surely a text has this engine's fog.
enum class Evidence : std::uint8_t { None, Unreadable, SwitchedOff, Fog };

struct Reading {
  Evidence evidence = Evidence::None;
  std::uint32_t start = 0;  // of the last statement that gave that evidence
  std::uint32_t line = 0;   // where the fog that counts begins

  Fog fog;  // but for its colour
  glm::vec3 colour{0};
  std::optional<glm::vec3> background;
  float energy = 1;
  float backgroundFog = 1;
  bool inSceneFile = false;

  std::uint32_t given = 0;  // bits by Meaning: a value was read
  std::uint32_t tried = 0;  // a statement was there, readable or not
  std::uint32_t offLine = 0;
  std::uint32_t laterLine = 0;  // of the last value that replaced an earlier one
  std::vector<std::string> messages;

  [[nodiscard]] bool has(Meaning what) const { return (given & bitOf(what)) != 0; }
  static constexpr std::uint32_t bitOf(Meaning what) { return 1U << static_cast<int>(what); }
};

Reading readStatements(const Source& source, const Syntax& syntax,
                       std::span<const Statement> statements, Names& names);

// Source text for a message: in quotes, on one line, and with its line's number.
std::string cite(const Source& source, std::uint32_t start, std::uint32_t end, std::uint32_t line);

}  // namespace foglab
