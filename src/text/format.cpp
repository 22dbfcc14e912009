#include "text/format.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdarg>
#include <cstdint>
#include <cstdio>

namespace foglab {
namespace {

// How many bytes the first character takes, or 0 if it is a control code or malformed UTF-8.
std::size_t printableLength(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead >= ' ' && lead != 0x7F ? 1 : 0;
  const std::size_t length = std::countl_one(lead);
  if (length < 2 || length > 4 || length > text.size()) return 0;
  std::uint32_t code = lead & (0x7F >> length);
  for (const char c : text.substr(1, length - 1)) {
    if ((c & 0xC0) != 0x80) return 0;
    code = code << 6 | (c & 0x3F);
  }
  constexpr std::array<std::uint32_t, 3> kLowestCode{0xA0, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code >= kLowestCode[length - 2] && code <= 0x10FFFF && !surrogate ? length : 0;
}

}  // namespace

std::string quote(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::string start;
  while (!text.empty()) {
    const std::size_t length = printableLength(text);
    const std::string_view character = length == 0 ? "?" : text.substr(0, length);
    if (start.size() + character.size() > kLongest) break;
    start += character;
    text.remove_prefix(character.size());
  }
  return "“" + start + (text.empty() ? "”" : "…”");
}

std::string listOf(const std::vector<std::string>& items, const char* last) {
  std::string list;
  for (const std::string& item : items) {
    if (!list.empty()) list += &item == &items.back() ? last : ", ";
    list += item;
  }
  return list;
}

std::string addSentence(const std::string& text, const std::string& sentence) {
  if (text.find(sentence) != std::string::npos) return text;
  return text.empty() ? sentence : text + " " + sentence;
}

ShortText format(const char* pattern, ...) {
  ShortText text;
  std::va_list arguments;
  va_start(arguments, pattern);
  std::vsnprintf(text.characters.data(), text.characters.size(), pattern, arguments);
  va_end(arguments);
  return text;
}

ShortText formatNumber(double value, int digits) {
  // A double has no more than 17 digits. fmin also keeps infinity and NaN from the cast.
  const int wholeDigits = static_cast<int>(std::fmin(std::log10(std::abs(value) + 1), 16)) + 1;
  return format("%.*g", std::max(digits, wholeDigits), value);
}

ShortText formatCount(int count) {
  if (count < 1000) return format("%d", count);
  if (count < 1000000) return format("%d,%03d", count / 1000, count % 1000);
  return format("%d,%03d,%03d", count / 1000000, count / 1000 % 1000, count % 1000);
}

double powerOfTen(double exponent) {
  double power = 1;
  for (int i = 0; i < std::abs(exponent) && std::isfinite(power); ++i) power *= 10;
  return exponent < 0 ? 1 / power : power;
}

double roundTo(double value, int digits) {
  if (value == 0) return 0;
  const double scale = powerOfTen(digits - 1 - std::floor(std::log10(std::abs(value))));
  return std::round(value * scale) / scale;
}

}  // namespace foglab
