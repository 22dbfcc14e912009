#pragma once

// Reading what people type.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace foglab {

// Decimal forms only, with a point or a comma. Too large a number is infinite, for clamping.
std::optional<double> parseNumber(std::string_view text);

// As parseNumber, but commas that group thousands (10,000) mean just that.
std::optional<double> parseCount(std::string_view text);

// Three or six hex digits, bare or after # or 0x, as 0xRRGGBB.
std::optional<std::uint32_t> parseColour(std::string_view text);

// Percent-decoded, trimmed and in lower case.
std::string normalise(std::string_view text);

}  // namespace foglab
