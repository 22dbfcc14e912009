#include "text/parse.h"

#include <algorithm>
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

std::optional<std::uint32_t> parseColour(std::string_view text) {
  if (text.starts_with('#')) {
    text.remove_prefix(1);
  } else if (text.starts_with("0x") || text.starts_with("0X")) {
    text.remove_prefix(2);
  }
  if (text.size() != 3 && text.size() != 6) return std::nullopt;
  std::uint32_t colour = 0;
  for (const char c : text) {
    if (hexDigit(c) == std::string_view::npos) return std::nullopt;
    const auto digit = static_cast<std::uint32_t>(hexDigit(c));
    colour = text.size() == 3 ? colour * 256 + digit * 17 : colour * 16 + digit;
  }
  return colour;
}

std::string normalise(std::string_view text) {
  std::string clean(trim(percentDecode(text)));
  std::transform(clean.begin(), clean.end(), clean.begin(), lower);
  return clean;
}

}  // namespace foglab
