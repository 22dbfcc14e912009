#pragma once

// Keeps the parts of a template that one fog needs.

#include <span>
#include <string>
#include <string_view>

namespace foglab {

struct Flag {
  std::string_view name;
  bool isOn;
};

// Whether all of these words hold: "height !start".
bool holds(std::string_view words, std::span<const Flag> flags);

// Follows the comments @if, @else and @end. On a line of its own, an @if opens a block. After
// code it is about that line.
std::string applyConditions(std::string_view text, std::span<const Flag> flags);

}  // namespace foglab
