#include "text/source.h"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <cstdlib>

namespace foglab {

std::string_view definitionIn(std::string_view source, std::string_view name) {
  constexpr auto kNone = std::string_view::npos;
  for (auto at = source.find(name); at != kNone; at = source.find(name, at + 1)) {
    // A definition is the second word of its line; calls and comments never are.
    const std::size_t line = source.rfind('\n', at) + 1;
    const bool secondWord = source[line] != '/' && source.find(' ', line) + 1 == at;
    if (secondWord && source.substr(at + name.size()).starts_with('(') &&
        source.find('{', at) < source.find(';', at)) {
      return source.substr(line, source.find("\n}", at) + 2 - line);
    }
  }
  return {};
}

void append(std::string& out, std::initializer_list<std::string_view> pieces) {
  for (const std::string_view piece : pieces) out += piece;
}

std::string join(std::initializer_list<std::string_view> pieces) {
  std::string text;
  append(text, pieces);
  return text;
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool isWordCharacter(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

std::string_view takeUpTo(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

std::string_view leadingWord(std::string_view text) {
  const auto endsIt = [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; };
  return text.substr(0, std::find_if(text.begin(), text.end(), endsIt) - text.begin());
}

void failOn(const char* fault, std::string_view text) {
  std::fprintf(stderr, "%s: %.*s\n", fault, static_cast<int>(text.size()), text.data());
  std::abort();
}

}  // namespace foglab
