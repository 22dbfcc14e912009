#pragma once

// Reading what people type, and writing it back.

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "fog/colour.h"

namespace foglab {

// Decimal forms only, with a point or a comma. Too large a number is infinite, for clamping.
std::optional<double> parseNumber(std::string_view text);

// As parseNumber, but commas that group thousands (10,000) mean just that.
std::optional<double> parseCount(std::string_view text);

// Three or six hex digits, bare or after # or 0x.
std::optional<Colour> parseColour(std::string_view text);

// Percent-decoded, trimmed and in lower case.
std::string normalise(std::string_view text);

// Someone's text, cut short and made safe to show inside a message.
std::string quote(std::string_view text);

// Formatted text that needs no heap, for code that runs in every frame. Longer text is cut.
struct ShortText {
  std::array<char, 160> characters{};
  [[nodiscard]] const char* get() const { return characters.data(); }
};
[[gnu::format(printf, 1, 2)]] ShortText format(const char* pattern, ...);

// With this many significant digits at most, and an exponent only when it is tiny or vast.
ShortText formatNumber(double value, int digits);

// 1,000,000
ShortText formatCount(int count);

}  // namespace foglab
