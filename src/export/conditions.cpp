#include "export/conditions.h"

#include <algorithm>
#include <vector>

#include "text/source.h"

namespace foglab {

bool holds(std::string_view words, std::span<const Flag> flags) {
  bool all = true;
  while (!words.empty()) {
    const std::string_view word = takeUpTo(words, ' ');
    const bool negated = word.starts_with('!');
    const auto flag = std::find_if(flags.begin(), flags.end(), [&](const Flag& it) {
      return it.name == word.substr(negated ? 1 : 0);
    });
    if (flag == flags.end()) failOn("A template has an unknown flag", word);
    all = all && flag->isOn != negated;
  }
  return all;
}

std::string applyConditions(std::string_view text, std::span<const Flag> flags) {
  std::string kept;
  std::vector<bool> open;
  while (!text.empty()) {
    const std::string_view line = takeUpTo(text, '\n');
    const std::size_t comment = std::min(line.rfind("// @"), line.rfind("# @"));
    std::string_view words =
        comment == std::string_view::npos ? "" : line.substr(line.find('@', comment));
    const std::string_view mark = takeUpTo(words, ' ');
    std::string_view code = line;
    if (mark == "@if" || mark == "@else" || mark == "@end") {
      code = line.substr(0, line.substr(0, comment).find_last_not_of(" \t") + 1);
      if (mark == "@if" && code.empty()) open.push_back(holds(words, flags));
      if (open.empty() && mark != "@if") failOn("A template has no @if for", line);
      if (mark == "@else") open.back().flip();
      if (mark == "@end") open.pop_back();
      if (code.empty() || !holds(words, flags)) continue;
    }
    if (std::find(open.begin(), open.end(), false) == open.end()) kept.append(code).append("\n");
  }
  if (!open.empty()) failOn("A template lacks an", "@end");
  return kept;
}

}  // namespace foglab
