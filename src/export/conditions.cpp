#include "export/conditions.h"

#include <algorithm>

#include "text/source.h"

namespace foglab {
namespace {

struct MarkedLine {
  std::string_view code;
  std::string_view mark;  // empty if the line has none
  std::string_view words;
};

MarkedLine splitLine(std::string_view line) {
  const std::size_t comment = std::min(line.rfind("// @"), line.rfind("# @"));
  if (comment == std::string_view::npos) return {line};
  std::string_view words = line.substr(line.find('@', comment));
  const std::string_view mark = takeUpTo(words, ' ');
  if (mark != "@if" && mark != "@else" && mark != "@end") return {line};
  return {line.substr(0, line.substr(0, comment).find_last_not_of(" \t") + 1), mark, words};
}

}  // namespace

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
  std::string blocks;  // that the line is in: + for one that holds, - for one that does not
  while (!text.empty()) {
    const auto [code, mark, words] = splitLine(takeUpTo(text, '\n'));
    if (mark.empty() || !code.empty()) {
      if (holds(words, flags) && !contains(blocks, "-")) kept.append(code).append("\n");
    } else if (mark == "@if") {
      blocks += holds(words, flags) ? '+' : '-';
    } else if (blocks.empty()) {
      failOn("A template has no @if for", mark);
    } else if (mark == "@else") {
      blocks.back() = blocks.back() == '+' ? '-' : '+';
    } else {
      blocks.pop_back();
    }
  }
  if (!blocks.empty()) failOn("A template lacks an", "@end");
  return kept;
}

}  // namespace foglab
