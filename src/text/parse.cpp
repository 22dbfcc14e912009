#include "text/parse.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>

namespace foglab {
namespace {

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

std::size_t hexDigit(char c) { return std::string_view("0123456789abcdef").find(lower(c)); }

std::string percentDecode(std::string_view text) {
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%' && i + 2 < text.size() && hexDigit(text[i + 1]) != std::string_view::npos &&
        hexDigit(text[i + 2]) != std::string_view::npos) {
      decoded += static_cast<char>(hexDigit(text[i + 1]) * 16 + hexDigit(text[i + 2]));
      i += 2;
    } else {
      decoded += text[i];
    }
  }
  return decoded;
}

// A form writes a space as +, and documents bring no-break spaces and invisible marks.
std::string_view trim(std::string_view text) {
  for (std::size_t before = std::string_view::npos; before != text.size();) {
    before = text.size();
    for (const std::string_view space :
         {" ", "+", "\t", "\r", "\n", "\u00a0", "\u200b", "\ufeff"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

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

std::optional<double> parseNumber(std::string_view text) {
  std::string plain(text);
  if (plain.starts_with("\u2212")) plain.replace(0, 3, "-");
  // Keeps strtod from its other forms: nan, inf, hex and leading spaces.
  if (plain.empty() || plain.find_first_not_of("0123456789.,eE+-") != std::string_view::npos) {
    return std::nullopt;
  }
  std::replace(plain.begin(), plain.end(), ',', '.');
  char* end = nullptr;
  const double value = std::strtod(plain.c_str(), &end);
  if (*end != '\0') return std::nullopt;
  return value == 0 ? 0 : value;  // no minus zero
}

std::optional<double> parseCount(std::string_view text) {
  if (text.starts_with("0,")) return parseNumber(text);
  std::string digits(text);
  for (std::size_t back = 4; back < text.size() && text[text.size() - back] == ','; back += 4) {
    digits.erase(text.size() - back, 1);
  }
  return parseNumber(digits);
}

std::optional<Colour> parseColour(std::string_view text) {
  if (text.starts_with('#')) {
    text.remove_prefix(1);
  } else if (text.starts_with("0x") || text.starts_with("0X")) {
    text.remove_prefix(2);
  }
  if (text.size() != 3 && text.size() != 6) return std::nullopt;
  Colour colour;
  for (const char c : text) {
    if (hexDigit(c) == std::string_view::npos) return std::nullopt;
    const auto digit = static_cast<std::uint32_t>(hexDigit(c));
    colour.hex = text.size() == 3 ? colour.hex * 256 + digit * 17 : colour.hex * 16 + digit;
  }
  return colour;
}

std::string normalise(std::string_view text) {
  std::string clean(trim(percentDecode(text)));
  std::transform(clean.begin(), clean.end(), clean.begin(), lower);
  return clean;
}

std::string quote(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::string shown;
  while (!text.empty()) {
    const std::size_t length = printableLength(text);
    const std::string_view character = length == 0 ? "?" : text.substr(0, length);
    if (shown.size() + character.size() > kLongest) break;
    shown += character;
    text.remove_prefix(character.size());
  }
  return "“" + shown + (text.empty() ? "”" : "…”");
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

}  // namespace foglab
