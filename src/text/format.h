#pragma once

// Writing text for people to read.

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace foglab {

// Someone's text, cut short and made safe to show inside a message.
std::string quote(std::string_view text);

// "a, b and c", where `last` is " and ".
std::string listOf(const std::vector<std::string>& items, const char* last);

// Joins them with a space, unless the text has that sentence already.
std::string addSentence(const std::string& text, const std::string& sentence);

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

// For a whole exponent.
double powerOfTen(double exponent);

// To this many significant digits, so that links stay readable.
double roundTo(double value, int digits);

}  // namespace foglab
