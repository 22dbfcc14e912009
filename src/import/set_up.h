#pragma once

// What a text says of the project round its fog.

#include "import/reading.h"

namespace foglab {

enum class Backdrop : std::uint8_t { Colour, ClearSky, FoggedSky };

struct SetUp {
  std::optional<ToneMap> tonemap;
  std::optional<float> exposure;
  std::optional<float> white;
  std::optional<bool> post;
  std::optional<std::string> variant;   // an engine's name in links
  std::optional<glm::vec3> background;  // stored values
  std::optional<Backdrop> backdrop;
  std::optional<float> clipNear;
  std::optional<float> clipFar;
  bool hasRivals = false;  // several cameras or backgrounds, of which one was taken
  std::vector<std::string> messages;
};

// `statements` are this syntax's own, and `fog` is what they gave.
SetUp readSetUp(const Source& source, const Syntax& syntax, std::span<const Statement> statements,
                const Reading& fog, Names& names);

}  // namespace foglab
