#include "import/own_text.h"

#include <algorithm>

#include "text/format.h"
#include "text/source.h"

namespace foglab {
namespace {

// Twice and more what the longest export needs on either side.
constexpr std::uint32_t kOwnBefore = 16000;
constexpr std::uint32_t kOwnAfter = 24000;
constexpr std::size_t kNotInOwn = std::string_view::npos;

// Of line ends in a text that has one kind of them.
std::uint32_t lineEndsIn(std::string_view text) {
  return std::max(std::count(text.begin(), text.end(), '\n'),
                  std::count(text.begin(), text.end(), '\r'));
}

// The length of the white space or comment at a place; 0 if there is none.
std::size_t gapAt(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  const char before = at > 0 ? text[at - 1] : ' ';
  if (static_cast<unsigned char>(rest[0]) <= ' ') return 1;
  if (rest.starts_with("\u00a0")) return 2;
  if (rest.starts_with("\ufeff") || rest.starts_with("```")) return 3;
  if (rest.starts_with("//") || (rest[0] == '#' && static_cast<unsigned char>(before) <= ' ')) {
    return std::min(rest.find_first_of("\r\n"), rest.size());
  }
  // Not the src/*.js of some prose.
  if (!rest.starts_with("/*") || isWordCharacter(before) || before == '*') return 0;
  return std::min(rest.find("*/", 2), rest.size() - 2) + 2;
}

}  // namespace

OwnText::OwnText(const Source& source, std::uint32_t anchor)
    : source_(source),
      start_(anchor - std::min(anchor, kOwnBefore)),
      anchor_(anchor - start_),
      raw_(source.slice(start_, anchor + kOwnAfter)) {
  for (std::size_t at = 0; at < raw_.size();) {
    const std::size_t gapStart = at;
    while (at < raw_.size() && gapAt(raw_, at) > 0) at += gapAt(raw_, at);
    if (at == raw_.size()) break;
    if (at > gapStart && !code_.empty() && (isWordCharacter(raw_[at]) || raw_[at] == '@')) {
      const char last = code_.back();
      const bool mayEnd = isWordCharacter(last) || contains(")]'", {&last, 1});
      if (mayEnd && lineEndsIn(std::string_view(raw_).substr(gapStart, at - gapStart)) > 0) {
        put(';', gapStart);
      } else if (isWordCharacter(last)) {
        put(' ', gapStart);
      }
    }
    at = squeezeAt(at);
  }
}

void OwnText::put(char c, std::size_t from) {
  code_ += c;
  origins_.push_back(static_cast<std::uint16_t>(from));
}

// Adds a word, a string or a mark, and returns where that ends.
std::size_t OwnText::squeezeAt(std::size_t at) {
  const std::string_view rest = std::string_view(raw_).substr(at);
  const std::string_view word = leadingWord(rest);
  const char last = code_.empty() ? ' ' : code_.back();
  std::size_t end = at + std::max<std::size_t>(word.size(), 1);
  if (word.starts_with("lab_") && rest.substr(word.size()).starts_with('(')) at += 4;
  if (rest[0] == '.' && last >= '0' && last <= '9' && leadingWord(rest.substr(1)) == "0") {
    return at + 2;
  }
  if (last == ',' && contains(")]}", rest.substr(0, 1))) {
    code_.pop_back();
    origins_.pop_back();
  }
  if (rest[0] == '"' || rest[0] == '\'') {
    // A stray quote takes no more than its line.
    const std::size_t close = rest.find_first_of(rest[0] == '"' ? "\"\r\n" : "'\r\n", 1);
    end = close == kNotInOwn ? raw_.size() : at + close + (rest[close] == rest[0] ? 1 : 0);
  }
  for (; at < end; ++at) put(raw_[at] == '"' ? '\'' : raw_[at], at);
  return end;
}

bool OwnText::has(std::string_view part) const { return contains(code_, part); }

std::vector<std::size_t> OwnText::placesOf(std::string_view name, std::string_view within) {
  std::vector<std::size_t> places;
  for (auto at = within.find(name); at != kNotInOwn; at = within.find(name, at + 1)) {
    const std::size_t end = at + name.size();
    if ((at == 0 || !isWordCharacter(within[at - 1])) &&
        (end == within.size() || !isWordCharacter(within[end]))) {
      places.push_back(at);
    }
    if (places.size() == kMostPlaces) break;
  }
  return places;
}

// `at` is that of the function's name.
std::string_view OwnText::bodyAt(std::size_t at) const {
  std::string_view rest = code().substr(at);
  rest.remove_prefix(leadingWord(rest).size());
  const std::size_t close = rest.substr(0, 200).find(')');
  if (close == kNotInOwn || (rest[0] != '(' && rest[0] != '=')) return {};
  rest.remove_prefix(close + 1);
  const bool isArrow = rest.starts_with("=>");
  if (isArrow || rest.starts_with("->")) rest.remove_prefix(2);
  if (!isArrow) rest.remove_prefix(leadingWord(rest).size());  // WGSL's type
  if (!rest.starts_with('{')) return isArrow ? takeExpression(rest, ";") : std::string_view();
  rest.remove_prefix(1);
  return takeExpression(rest, "");
}

std::string_view OwnText::amountBody() const {
  const auto found = std::lower_bound(origins_.begin(), origins_.end(), anchor_);
  return found != origins_.end() && *found == anchor_ ? bodyAt(found - origins_.begin())
                                                      : std::string_view();
}

std::string_view OwnText::bodyOf(std::string_view function) const {
  for (const std::size_t at : placesOf(function, code_)) {
    if (const std::string_view body = bodyAt(at); !body.empty()) return body;
  }
  return {};
}

std::string_view OwnText::lineAfter(std::string_view words) const {
  std::size_t at = raw_.rfind(words, anchor_);
  if (at == kNotInOwn) at = raw_.find(words, anchor_);
  if (at == kNotInOwn) return {};
  const std::string_view rest = std::string_view(raw_).substr(at + words.size());
  return rest.substr(0, rest.find_first_of("\r\n"));
}

std::uint32_t OwnText::lineOf(std::string_view part) const {
  if (firstLine_ == 0) {
    firstLine_ = 1;
    for (std::uint32_t at = 0; at < start_; at += kOwnBefore) {
      // With the next character, so that a piece's \r and \n are counted alike.
      const std::string piece = source_.slice(at, std::min(at + kOwnBefore, start_) + 1);
      for (std::size_t i = 0; i + 1 < piece.size(); ++i) {
        if (piece[i] == '\n' || (piece[i] == '\r' && piece[i + 1] != '\n')) ++firstLine_;
      }
    }
  }
  const std::size_t at = std::min<std::size_t>(part.data() - code_.data(), code_.size() - 1);
  return firstLine_ + lineEndsIn(std::string_view(raw_).substr(0, origins_[at]));
}

std::string OwnText::cite(std::string_view part) const {
  if (part.empty()) return citeOwn("", lineOf(part));
  const std::size_t at = part.data() - code_.data();
  const std::string_view from = std::string_view(raw_).substr(origins_[at]);
  std::size_t length = origins_[at + part.size() - 1] + 1 - origins_[at];
  if (from.substr(length).starts_with(".0")) length += 2;
  return citeOwn(from.substr(0, length), lineOf(part));
}

std::string_view takeExpression(std::string_view& code, std::string_view ends) {
  std::size_t end = 0;
  for (int depth = 0; end < code.size(); ++end) {
    const std::string_view c = code.substr(end, 1);
    if (depth == 0 && (contains(ends, c) || contains(")]}", c))) break;
    if (c == "'") end = std::min(code.find('\'', end + 1), code.size() - 1);
    depth += static_cast<int>(contains("([{", c)) - static_cast<int>(contains(")]}", c));
  }
  const std::string_view taken = code.substr(0, end);
  code.remove_prefix(end);
  return taken;
}

std::string citeOwn(std::string_view text, std::uint32_t line) {
  std::string plain;
  for (const char c : text) {
    const bool isSpace = static_cast<unsigned char>(c) <= ' ';
    if (!isSpace || !plain.ends_with(' ')) plain += isSpace ? ' ' : c;
  }
  return quote(plain) + format(" on line %u", line).get();
}

}  // namespace foglab
