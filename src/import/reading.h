#pragma once

// One engine's fog, from its statements in the order of the text.

#include "import/facts.h"

namespace foglab {

// How surely a text has this engine's fog. Numbers: it has no mode to go with them.
enum class Evidence : std::uint8_t { None, Unreadable, Numbers, SwitchedOff, Fog };

struct Reading {
  Evidence evidence = Evidence::None;
  std::uint32_t start = 0;  // of the last statement that gave that evidence
  std::uint32_t line = 0;   // where the fog that counts begins

  Fog fog;  // but for its colour
  glm::vec3 colour{0};
  float energy = 1;
  float skyAffect = 0;
  // The part of a scene file that is this fog's resource, which leaves its defaults out.
  std::uint32_t resourceStart = 0;
  std::uint32_t resourceEnd = 0;

  std::uint32_t given = 0;  // bits by Meaning: a value was read
  std::uint32_t tried = 0;  // a statement was there, readable or not
  bool isOn = false;        // something switches it on, whatever comes after
  std::uint32_t offLine = 0;
  std::uint32_t laterLine = 0;  // of the last value that replaced an earlier one
  std::string leftOut;
  std::vector<std::string> messages;

  void leaveOut(std::string_view name) {
    if (leftOut.find(name) == std::string::npos) {
      leftOut.append(leftOut.empty() ? "" : ", ").append(name);
    }
  }
  [[nodiscard]] bool has(Meaning what) const { return (given & bitOf(what)) != 0; }
  [[nodiscard]] bool isResource() const { return resourceEnd != 0; }
  static constexpr std::uint32_t bitOf(Meaning what) { return 1U << static_cast<int>(what); }
};

// `statements` are this syntax's own.
Reading readFog(const Source& source, const Syntax& syntax, std::span<const Statement> statements,
                Names& names);

}  // namespace foglab
