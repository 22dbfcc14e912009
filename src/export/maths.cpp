#include "export/maths.h"

#include <algorithm>
#include <vector>

#include "embedded/pieces.glsl.h"
#include "export/exact/fog_functions.h"
#include "text/source.h"

namespace foglab {
namespace {

// On as few lines as stay readable: without comments, and with the parameters on one line.
std::string compact(std::string_view function) {
  std::string text;
  while (!function.empty()) {
    const std::string_view line = takeUpTo(function, '\n');
    const std::string_view words = line.substr(line.find_first_not_of(' '));
    if (words.starts_with("//")) continue;
    if (text.ends_with(",\n")) {
      text.back() = ' ';
      text += words;
    } else {
      text += line;
    }
    text += '\n';
  }
  return text;
}

// NOLINTBEGIN(misc-no-recursion): functions call functions.
struct Collector {
  std::string pieces;
  std::string_view prefix;
  std::vector<std::string> names;
  std::string maths;

  // Whether it is a function of ours. The first time, that adds it.
  bool add(std::string_view name) {
    if (std::find(names.begin(), names.end(), name) != names.end()) return true;
    const std::string_view piece = definitionIn(pieces, name);
    const std::string function = compact(piece.empty() ? glslFunction(name) : piece);
    if (function.empty()) return false;
    names.emplace_back(name);
    std::string text;
    for (std::string_view rest = function; !rest.empty();) {
      const std::string_view word = leadingWord(rest);
      if (!word.empty() && rest.substr(word.size()).starts_with('(') && add(word)) text += prefix;
      text += rest.substr(0, word.size() + 1);
      rest.remove_prefix(word.size() + 1);
    }
    maths += text;
    return true;
  }
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::string mathsFor(std::string_view code, std::span<const Flag> flags, std::string_view prefix) {
  Collector collector{applyConditions(embedded::pieces_glsl(), flags), prefix};
  constexpr std::string_view kMark = "lab_";
  for (auto at = code.find(kMark); at != std::string_view::npos; at = code.find(kMark, at + 1)) {
    const std::string_view name = leadingWord(code.substr(at + kMark.size()));
    if (code.substr(at + kMark.size() + name.size()).starts_with('(')) collector.add(name);
  }
  if (!collector.maths.empty()) collector.maths.pop_back();
  return collector.maths;
}

}  // namespace foglab
