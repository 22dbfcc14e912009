#include "export/maths.h"

#include <algorithm>
#include <vector>

#include "embedded/fog.glsl.h"
#include "embedded/pieces.glsl.h"
#include "embedded/tone.glsl.h"
#include "text/source.h"

namespace foglab {
namespace {

constexpr std::size_t kMathsWidth = 100;

// On as few lines as stay readable: without comments or a variable that is only returned, and with
// the parameters on one line if they fit there.
std::string compact(std::string_view function) {
  constexpr std::string_view kAmount = "  float F = ";
  std::string text;
  while (!function.empty()) {
    const std::string_view line = takeUpTo(function, '\n');
    const std::string_view words = line.substr(line.find_first_not_of(' '));
    if (words.starts_with("//")) continue;
    const std::size_t lastLine = text.rfind('\n', text.size() - 2) + 1;
    if (words == "return F;" && text.compare(lastLine, kAmount.size(), kAmount) == 0) {
      text.replace(lastLine, kAmount.size(), "  return ");
      continue;
    }
    if (text.ends_with(",\n") && text.size() + words.size() <= kMathsWidth) {
      text.back() = ' ';
      text += words;
    } else {
      text += line;
    }
    text += '\n';
  }
  return text;
}

// A function of one statement goes on one line, if it fits there.
std::string joined(std::string function) {
  const auto lines = std::count(function.begin(), function.end(), '\n');
  if (lines != 3 || function.size() - 3 > kMathsWidth) return function;
  function.replace(function.find('\n'), 3, " ");
  return function.replace(function.find('\n'), 1, " ");
}

// NOLINTBEGIN(misc-no-recursion): functions call functions.
struct Collector {
  std::string pieces;
  std::string_view prefix;
  bool keepsLayout = false;
  bool joinsLines = false;  // translate() needs a line for each statement
  std::vector<std::string> names;
  std::string maths;

  // Adds the functions that `code` calls, and returns it with the prefix before their names.
  std::string addCalled(std::string_view code) {
    std::string text;
    while (!code.empty()) {
      const std::string_view word = leadingWord(code);
      if (!word.empty() && code.substr(word.size()).starts_with('(') && add(word)) text += prefix;
      const std::string_view taken = code.substr(0, word.size() + 1);
      text += taken;
      code.remove_prefix(taken.size());
    }
    return text;
  }

  // Whether it is a function of ours. The first time, that adds it.
  bool add(std::string_view name) {
    if (std::find(names.begin(), names.end(), name) != names.end()) return true;
    const std::string_view piece = definitionIn(pieces, name);
    const std::string_view function = piece.empty() ? glslFunction(name) : piece;
    if (function.empty()) return false;
    names.emplace_back(name);
    const std::string text = addCalled(function);
    const std::string laidOut = keepsLayout ? text + "\n\n" : compact(text);
    maths += joinsLines ? joined(laidOut) : laidOut;
    return true;
  }
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::string_view glslFunction(std::string_view name) {
  const std::string_view function = definitionIn(embedded::fog_glsl(), name);
  return function.empty() ? definitionIn(embedded::tone_glsl(), name) : function;
}

std::string mathsFor(std::string_view code, std::span<const Flag> flags, std::string_view prefix) {
  Collector collector{applyConditions(embedded::pieces_glsl(), flags), prefix};
  collector.joinsLines = holds("glsl", flags);
  constexpr std::string_view kMark = "lab_";
  for (auto at = code.find(kMark); at != std::string_view::npos; at = code.find(kMark, at + 1)) {
    const std::string_view name = leadingWord(code.substr(at + kMark.size()));
    if (code.substr(at + kMark.size() + name.size()).starts_with('(')) collector.add(name);
  }
  if (!collector.maths.empty()) collector.maths.pop_back();
  return collector.maths;
}

std::string commentedMathsFor(std::string_view code, std::span<const Flag> flags) {
  Collector collector{.pieces = applyConditions(embedded::pieces_glsl(), flags),
                      .keepsLayout = true};
  // What only the opening comment names comes last.
  collector.addCalled(code.substr(std::min(code.find("\n\n"), code.size())));
  collector.addCalled(code);
  return collector.maths.substr(0, collector.maths.find_last_not_of('\n') + 1);
}

}  // namespace foglab
