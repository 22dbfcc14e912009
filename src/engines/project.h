#pragma once

#include <cstdint>
#include <span>

#include "text/choice.h"

namespace foglab {

enum class ToneMap : std::uint8_t { None, Aces, Count };

struct ToneMapInfo {
  ToneMap id;
  Choice choice;
};

std::span<const ToneMapInfo> toneMaps();

// How the visitor's own project gets its picture to the screen.
struct Project {
  bool post = false;  // through a buffer of linear light
  ToneMap tonemap = ToneMap::None;

  bool operator==(const Project&) const = default;
};

}  // namespace foglab
