#include "text/parse.h"
#include "text/format.h"

#include <algorithm>
#include <cstdlib>

namespace foglab {
namespace {

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

std::size_t hexDigit(char c) { return std::string_view("0123456789abcdef").find(lower(c)); }

}  // namespace

std::string percentEncode(std::string_view text) {
  std::string encoded;
  for (const char c : text) {
    const bool isPlain =
        (lower(c) >= 'a' && lower(c) <= 'z') || (c >= '-' && c <= '9' && c != '/') || c == '_';
    encoded += isPlain ? format("%c", c).get() : format("%%%02X", c & 0xFF).get();
  }
  return encoded;
}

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

namespace {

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

std::size_t digitsAt(std::string_view text, std::size_t at) {
  return std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
}

// Whether it starts as 12,345 or 1.500 does.
bool startsGrouped(std::string_view text) {
  const std::size_t start = text.find_first_of("0123456789.,");
  if (start == std::string_view::npos || text[start] == '0') return false;
  const std::size_t mark = start + digitsAt(text, start);
  return mark > start && mark <= start + 3 && mark < text.size() &&
         (text[mark] == ',' || text[mark] == '.') && digitsAt(text, mark + 1) == 3;
}

}  // namespace

std::optional<double> parseNumber(std::string_view text) {
  std::string plain(text);
  if (plain.starts_with("\u2212")) plain.replace(0, 3, "-");
  if (plain.ends_with('f') || plain.ends_with('F')) plain.pop_back();
  // Keeps strtod from its other forms: nan, inf, hex and leading spaces.
  if (plain.empty() || plain.find_first_not_of("0123456789.,eE+-") != std::string_view::npos) {
    return std::nullopt;
  }
  // A lone mark is the decimal one. Of several, the first kind groups thousands.
  const std::size_t first = plain.find_first_of(".,");
  if (first != plain.find_last_of(".,") && startsGrouped(plain)) {
    const char mark = plain[first];
    for (std::size_t at = first; plain[at] == mark && digitsAt(plain, at + 1) == 3; at += 3) {
      plain.erase(at, 1);
    }
    if (plain.find(mark) != std::string::npos) return std::nullopt;
  }
  std::replace(plain.begin(), plain.end(), ',', '.');
  char* end = nullptr;
  const double value = std::strtod(plain.c_str(), &end);
  if (*end != '\0') return std::nullopt;
  return value == 0 ? 0 : value;  // no minus zero
}

bool mayGroupThousands(std::string_view text, char mark) {
  if (text.ends_with('f')) text.remove_suffix(1);
  return startsGrouped(text) && text.find_first_of(".,") + 4 == text.size() &&
         text[text.size() - 4] == mark;
}

std::optional<double> parseCount(std::string_view text) {
  if (text.starts_with("0,")) return parseNumber(text);
  std::string digits(text);
  for (std::size_t back = 4; back < text.size() && text[text.size() - back] == ','; back += 4) {
    digits.erase(text.size() - back, 1);
  }
  return parseNumber(digits);
}

std::string_view withoutPunctuation(std::string_view text) {
  text = trim(text);
  if (text.ends_with(';')) text = trim(text.substr(0, text.size() - 1));
  for (const std::string_view pair : {"''", "\"\"", "``", "“”", "‘’"}) {
    const std::size_t size = pair.size() / 2;
    if (text.size() >= pair.size() && text.starts_with(pair.substr(0, size)) &&
        text.ends_with(pair.substr(size))) {
      return trim(text.substr(size, text.size() - pair.size()));
    }
  }
  return text;
}

bool isAmong(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    const std::size_t size = std::min(words.find(' '), words.size());
    if (words.substr(0, size) == word) return true;
    words.remove_prefix(std::min(size + 1, words.size()));
  }
  return false;
}

std::string normalise(std::string_view text) {
  std::string clean(trim(percentDecode(text)));
  std::transform(clean.begin(), clean.end(), clean.begin(), lower);
  return clean;
}

}  // namespace foglab
