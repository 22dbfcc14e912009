#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "text/choice.h"

namespace foglab {

// The names of tone mappers, the commonest first. What each computes depends on the engine.
enum class ToneMap : std::uint8_t {
  None,
  Aces,
  Agx,
  Neutral,
  Filmic,
  Reinhard,
  Linear,
  Standard,
  Cineon,
  Hejl,
  Aces2,
  AgxPunchy,
  Count,
};

enum class FogCode : std::uint8_t { BuiltIn, DropIn, Count };

// The names of an imported fog's values that the page does not draw, as a C string.
using LeftOut = std::array<char, 96>;

struct ToneMapInfo {
  ToneMap id;
  Choice choice;
};

std::span<const ToneMapInfo> toneMaps();
const Choice& toneMapChoice(ToneMap tonemap);

// How the visitor's own project gets its picture to the screen.
struct Project {
  bool post = false;  // through a buffer of linear light
  ToneMap tonemap = ToneMap::None;
  float exposure = 1;
  std::optional<float> white;  // none: the engine's default
  FogCode code = FogCode::BuiltIn;

  bool operator==(const Project&) const = default;
};

}  // namespace foglab
