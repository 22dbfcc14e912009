#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace foglab {

struct TypedColour {
  std::uint32_t hex = 0;  // 0xRRGGBB
  std::optional<double> alpha;
};

// Hex digits, a CSS name, rgb(), hsl(), or three or four numbers as code has them. In lower case.
std::optional<TypedColour> parseColour(std::string_view text);

}  // namespace foglab
