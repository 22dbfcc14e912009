#include "import/lexer.h"

#include <algorithm>
#include <cstring>

namespace foglab {
namespace {

enum Class : std::uint8_t {
  Letter = 1,
  Digit = 2,
  Space = 4,
  LineEnd = 8,
  MayBeIgnored = 16,  // it may start a comment, or a space that is not ASCII
  Quote = 32,
  EndsOperator = 64,  // it may be the second of two marks that are one token
};

// By character plus one, since the end of the text reads as -1.
constexpr auto kClasses = [] {
  std::array<std::uint8_t, 257> classes{LineEnd};
  const auto add = [&](std::string_view characters, Class to) {
    for (const char c : characters) classes[static_cast<unsigned char>(c) + 1] |= to;
  };
  for (int c = 0; c < 256; ++c) {
    if (c <= ' ') classes[c + 1] = Space;
    if (c >= '0' && c <= '9') classes[c + 1] = Digit;
    if (c >= 0x80 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')) classes[c + 1] = Letter;
  }
  add("_$", Letter);
  add("\r\n", LineEnd);
  add("/#<;`\xC2\xE2\xEF", MayBeIgnored);
  add("\"'`}", Quote);
  add("=+->:.", EndsOperator);
  return classes;
}();

[[gnu::always_inline]] inline bool is(int c, int classes) {
  return (kClasses[c + 1] & classes) != 0;
}

}  // namespace

bool isOneOf(Hash hash, const char* marks) {
  for (; *marks != '\0'; ++marks) {
    if (hash == static_cast<Hash>(*marks)) return true;
  }
  return false;
}

void Source::copy(std::uint32_t at, std::uint32_t count, char* into) const {
  if (count == 0) return;
  if (characters != nullptr) {
    std::memcpy(into, characters + at, count);
  } else {
    fetch(at, count, into);
  }
}

std::string Source::slice(std::uint32_t start, std::uint32_t end) const {
  end = std::min(end, size);
  std::string text(end - std::min(start, end), '\0');
  copy(start, text.size(), text.data());
  return text;
}

Source sourceOf(std::string_view text) {
  return {static_cast<std::uint32_t>(text.size()), text.data()};
}

Lexer::Lexer(const Source& source) : source_(source), end_(source.size) {}

Lexer::Lexer(const Source& source, const Token& from, std::uint32_t length)
    : source_(source),
      at_(from.start),
      end_(std::min(source.size, from.start + length)),
      line_(from.line),
      lineStart_(from.start),
      longStrings_(true) {}

int Lexer::fetchAndPeek(std::uint32_t ahead) {
  if (at_ + ahead >= end_) return -1;
  pieceStart_ = at_;
  pieceSize_ = std::min<std::uint32_t>(piece_.size(), end_ - at_);
  source_.copy(pieceStart_, pieceSize_, piece_.data());
  return static_cast<unsigned char>(piece_[ahead]);
}

bool Lexer::sees(std::string_view text) {
  std::uint32_t ahead = 0;
  for (const char c : text) {
    if (peek(ahead++) != static_cast<unsigned char>(c)) return false;
  }
  return true;
}

[[gnu::always_inline]] inline void Lexer::step() {
  const int c = peek();
  if (c < 0) return;
  ++at_;
  if (c == '\n' || (c == '\r' && peek() != '\n')) {
    ++line_;
    lineStart_ = at_;
  }
}

void Lexer::skipPast(std::string_view text, bool hasEscapes) {
  for (int c = peek(); c >= 0 && (c != text[0] || !sees(text)); c = peek()) {
    if (c == '\\' && hasEscapes) ++at_;
    step();
  }
  at_ = std::min<std::uint32_t>(at_ + text.size(), end_);
}

void Lexer::skipLine() {
  while (!is(peek(), LineEnd)) ++at_;
}

// From an #if to its own #else, #elif or #endif.
void Lexer::skipDeadBranch() {
  ++at_;
  for (int open = 1; open > 0 && peek() >= 0;) {
    skipPast("#");
    while (peek() == ' ' || peek() == '\t') ++at_;
    if (sees("if")) ++open;
    if (sees("endif") || (open == 1 && (sees("else") || sees("elif")))) --open;
  }
}

// At a <. Prose has stray marks that would start a comment or a template in code.
void Lexer::notePartOfPage() {
  Hash tag = 0;
  std::uint32_t ahead = 1;
  for (int c = peek(1); ahead < 10 && (is(c, Letter) || c == '/' || c == '-'); c = peek(++ahead)) {
    tag = extend(tag, c);
  }
  if (ahead < 5 || (peek(ahead) != '>' && !is(peek(ahead), Space))) return;
  if (tag == "script"_word || tag == "style"_word) inMarkup_ = false;
  inMarkup_ = inMarkup_ || tag == "/script"_word || tag == "/style"_word || tag == "html"_word ||
              tag == "body"_word || tag == "template"_word || tag == "a-scene"_word;
}

// C++'s R"name(…)name", which often holds a shader.
bool Lexer::skipRawString() {
  std::string closer = ")";
  while (closer.size() < 17 && is(peek(closer.size()), Letter)) {
    closer += static_cast<char>(peek(closer.size()));
  }
  if (peek(closer.size()) != '(') return false;
  skipPast(closer + '"');
  return true;
}

// A comment in GDScript, Python and YAML; but also C's directives and JavaScript's private names.
bool Lexer::skipHash(bool afterSpace) {
  if (sees("#if 0") || sees("#if false")) {
    skipDeadBranch();
  } else if (sees("#define") || inLongLine() || inMarkup_ || (!afterSpace && peek(1) != ' ')) {
    return false;
  }
  skipLine();
  return true;
}

// A comment or a regular expression, whose quotes must not start a string.
bool Lexer::skipSlash() {
  const int second = peek(1);
  if (second == '*') {
    if (inMarkup_ && lastWordEnd_ == at_) return false;  // models/*.glb
    at_ += 2;
    skipPast("*/");
  } else if (second == '/') {
    const bool inUrl = lastHash_ == ':' && lastWordEnd_ + 1 == at_ && peek(2) > ' ';
    if (inUrl) {
      at_ += 2;
    } else {
      skipLine();
    }
  } else if (second != '>' && !inMarkup_ &&
             (isOneOf(lastHash_, "(,=:[!&|?;{") || lastHash_ == "=>"_word ||
              lastHash_ == "return"_word)) {
    bool inClass = false;
    for (++at_; !is(peek(), LineEnd) && (inClass || peek() != '/'); ++at_) {
      if (peek() == '[' || peek() == ']') inClass = peek() == '[';
      if (peek() == '\\' && !is(peek(1), LineEnd)) ++at_;
    }
    // Its closing slash stays as a token, so that it reads as no value.
    return false;
  } else {
    return false;
  }
  return true;
}

bool Lexer::skipIgnored(int c, bool afterSpace) {
  if (c == '/') return skipSlash();
  if (c == '#') return skipHash(afterSpace);
  if (c == '<') {
    if (peek(1) == '/' || is(peek(1), Letter)) notePartOfPage();
    if (peek(1) != '!' || !sees("<!--")) return false;
    skipPast("-->");
  } else if (c == ';' && at_ == lineStart_ && (is(peek(1), Letter) || peek(1) == ' ')) {
    skipLine();  // in Godot's scene files
  } else if (c == '`' && sees("```")) {
    for (at_ += 3; is(peek(), Letter) && peek(1) != '.';) ++at_;  // Markdown's fence, and language
  } else if (c == 0xC2 && peek(1) == 0xA0) {
    at_ += 2;
  } else if (c > 0xC2 && (sees("\u200b") || sees("\ufeff"))) {
    at_ += 3;
  } else {
    return false;
  }
  return true;
}

// From a backtick or the end of a ${…}, to the closing backtick or the next ${.
void Lexer::skipTemplate() {
  const std::uint32_t lineStart = lineStart_;  // minified code is so even after a shader's lines
  ++at_;
  for (int c = peek(); c >= 0 && c != '`'; c = peek()) {
    if (c == '\\') ++at_;
    if (c == '$' && peek(1) == '{') {
      openBraces_ = openBraces_ << 1 | 1;
      ++at_;
      break;
    }
    step();
  }
  step();
  lineStart_ = lineStart;
}

void Lexer::readString(Token& token) {
  const int mark = peek();
  token.kind = Token::String;
  token.hash = "'"_word;
  if (mark == '}') openBraces_ >>= 1;
  const bool inProse = inMarkup_ && !isOneOf(lastHash_, "{=(");
  if ((mark == '`' && !inProse) || mark == '}') return skipTemplate();
  if (mark == '"' && lastHash_ == "R"_word && lastWordEnd_ == at_ && skipRawString()) return;
  if (mark != '`' && peek(1) == mark && peek(2) == mark) {
    at_ += 3;
    return skipPast(mark == '"' ? R"(""")" : "'''", true);
  }
  // A stray quote in prose must not swallow more than its line.
  const bool isLong = longStrings_ || (inMarkup_ && lastHash_ == '=');
  ++at_;
  for (int c = peek(); c >= 0 && c != mark && (isLong || !is(c, LineEnd)); c = peek()) {
    token.hash = extend(token.hash, c);
    if (c == '\\') ++at_;
    step();
  }
  if (peek() == mark) ++at_;
}

[[gnu::always_inline]] inline void Lexer::readWord(Token& token, int c) {
  const bool number = !is(c, Letter);
  token.kind = number ? Token::Number : Token::Word;
  Hash hash = 0;
  for (bool goesOn = true; goesOn;) {
    hash = extend(hash, c);
    ++at_;
    const int before = c;
    c = peek();
    goesOn = is(c, Letter | Digit)
                 ? !is(c, MayBeIgnored) || (!number && !sees("\u00a0"))
                 : number && (c == '.' || ((c == '-' || c == '+') && (before | 0x20) == 'e'));
  }
  token.hash = hash;
}

// The mark that was just read may be the first of two.
void Lexer::readOperator(Token& token) {
  const Hash first = token.hash;
  const Hash second = peek();
  if (second == '=' && isOneOf(first, "=<>!")) {
    while (peek() == '=') ++at_;
    token.hash = '<';  // any comparison
    return;
  }
  if (second == '=' ? isOneOf(first, ":+-*/%") : second == first && isOneOf(first, "+-")) {
    token.hash = '=';
    token.updates = first != ':';
  } else if (second == '>' && first == '=') {
    token.hash = "=>"_word;
  } else if ((second == '>' && first == '-') || (second == ':' && first == ':') ||
             (second == '.' && isOneOf(first, "?!") && !is(peek(1), Digit))) {
    token.hash = '.';
  } else {
    return;
  }
  ++at_;
}

// An apostrophe, and a brace that closes no ${, start none.
bool Lexer::startsString(int c) const {
  if (c == '}') return (openBraces_ & 1) != 0;
  if (c != '\'' || lastWordEnd_ != at_ || inLongLine()) return true;
  return lastHash_ == "r"_word || lastHash_ == "f"_word || lastHash_ == "b"_word;  // Python's
}

// This runs once for each token of 32 MB, several times over, so the common cases call nothing.
void Lexer::next(Token& token) {
  const std::uint32_t lineBefore = started_ ? line_ : 0;
  bool spaced = false;
  int c = peek();
  for (; is(c, Space | MayBeIgnored); c = peek()) {
    if (is(c, Space)) {
      step();
    } else if (!skipIgnored(c, spaced || at_ == lineStart_)) {
      c = peek();
      break;
    }
    spaced = !is(c, LineEnd);
  }
  token.start = at_;
  token.line = line_;
  token.startsLine = line_ != lineBefore;
  token.spaced = spaced;
  token.updates = false;
  if (is(c, Letter | Digit) || (c == '.' && is(peek(1), Digit))) {
    readWord(token, c);
    lastWordEnd_ = at_;
  } else if (c < 0) {
    token.kind = Token::End;
    token.hash = 0;
  } else if (is(c, Quote) && startsString(c)) {
    readString(token);
    at_ = std::min(at_, end_);
  } else {
    ++at_;
    token.kind = Token::Mark;
    token.hash = c;
    if (c == '{') openBraces_ <<= 1;
    if (c == '}') openBraces_ >>= 1;
    if (is(peek(), EndsOperator)) readOperator(token);
  }
  token.end = at_;
  lastHash_ = token.hash;
  started_ = true;
}

}  // namespace foglab
