#include "engines/import/lexer.h"

#include <algorithm>
#include <cstring>

namespace foglab {
namespace {

[[gnu::always_inline]] inline bool isDigit(int c) { return c >= '0' && c <= '9'; }
[[gnu::always_inline]] inline bool isLineEnd(int c) { return c == '\n' || c == '\r' || c < 0; }
[[gnu::always_inline]] inline bool isLetter(int c) {
  return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_' || c == '$' || c >= 0x80;
}
// The first bytes of a no-break space, a zero-width space and a byte-order mark.
[[gnu::always_inline]] inline bool mayBeWideSpace(int c) {
  return c == 0xC2 || c == 0xE2 || c == 0xEF;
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

void Lexer::step() {
  const int c = peek();
  if (c < 0) return;
  ++at_;
  if (c == '\n' || (c == '\r' && peek() != '\n')) {
    ++line_;
    lineStart_ = at_;
  }
}

void Lexer::skipPast(std::string_view text) {
  for (int c = peek(); c >= 0 && (c != text[0] || !sees(text)); c = peek()) step();
  at_ = std::min<std::uint32_t>(at_ + text.size(), end_);
}

void Lexer::skipLine() {
  while (!isLineEnd(peek())) ++at_;
}

// A comment in GDScript, Python and YAML; but also C's directives and JavaScript's private names.
bool Lexer::skipHash(bool afterSpace) {
  if (sees("#if 0")) {
    do {
      skipPast("#");
    } while (peek() >= 0 && !sees("el") && !sees("endif"));
  } else if (sees("#define") || inLongLine() || (!afterSpace && peek(1) != ' ')) {
    return false;
  }
  skipLine();
  return true;
}

// A comment or a regular expression, whose quotes must not start a string.
bool Lexer::skipSlash() {
  const int second = peek(1);
  if (second == '*') {
    at_ += 2;
    skipPast("*/");
  } else if (second == '/') {
    const bool inUrl = last_.hash == ':' && last_.end == at_ && peek(2) > ' ';
    if (inUrl) {
      at_ += 2;
    } else {
      skipLine();
    }
  } else if (second != '>' && (isOneOf(last_.hash, "(,=:[!&|?;") || last_.hash == "return"_word)) {
    bool inClass = false;
    for (++at_; !isLineEnd(peek()) && (inClass || peek() != '/'); ++at_) {
      if (peek() == '[' || peek() == ']') inClass = peek() == '[';
      if (peek() == '\\' && !isLineEnd(peek(1))) ++at_;
    }
    last_.hash = 0;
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
    if (peek(1) != '!' || !sees("<!--")) return false;
    skipPast("-->");
  } else if (c == ';' && at_ == lineStart_ && (isLetter(peek(1)) || peek(1) == ' ')) {
    skipLine();  // in Godot's scene files
  } else if (c == '`' && sees("```")) {
    for (at_ += 3; isLetter(peek()) && peek(1) != '.';) ++at_;  // Markdown's fence, and language
  } else if (c == 0xC2 && peek(1) == 0xA0) {
    at_ += 2;
  } else if (mayBeWideSpace(c) && (sees("\u200b") || sees("\ufeff"))) {
    at_ += 3;
  } else {
    return false;
  }
  return true;
}

// From a backtick or the end of a ${…}, to the closing backtick or the next ${.
void Lexer::skipTemplate() {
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
}

void Lexer::readString(Token& token) {
  const int mark = peek();
  token.kind = Token::String;
  token.hash = "'"_word;
  if (mark == '`' || mark == '}') return skipTemplate();
  if (peek(1) == mark && peek(2) == mark) {
    at_ += 3;
    return skipPast(mark == '"' ? R"(""")" : "'''");
  }
  // A stray quote in prose must not swallow more than its line.
  ++at_;
  for (int c = peek(); c >= 0 && c != mark && (longStrings_ || !isLineEnd(c)); c = peek()) {
    token.hash = extend(token.hash, c);
    if (c == '\\') ++at_;
    step();
  }
  if (peek() == mark) ++at_;
}

void Lexer::readWord(Token& token) {
  const bool number = !isLetter(peek());
  token.kind = number ? Token::Number : Token::Word;
  Hash hash = 0;
  for (int before = 0, c = peek();; before = c, c = peek()) {
    const bool inNumber = number && (c == '.' || ((c == '-' || c == '+') && (before | 0x20) == 'e'));
    if (!isLetter(c) && !isDigit(c) && !inNumber) break;
    if (before != 0 && mayBeWideSpace(c) && (number || sees("\u00a0"))) break;
    hash = extend(hash, c);
    ++at_;
  }
  token.hash = hash;
}

void Lexer::readMark(Token& token) {
  const int first = peek();
  const int second = peek(1);
  ++at_;
  token.kind = Token::Mark;
  token.hash = first;
  if (first == '{') openBraces_ <<= 1;
  if (first == '}') openBraces_ >>= 1;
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
             (second == '.' && isOneOf(first, "?!") && !isDigit(peek(1)))) {
    token.hash = '.';
  } else {
    return;
  }
  ++at_;
}

void Lexer::next(Token& token) {
  bool spaced = false;
  int c = peek();
  for (; c >= 0; c = peek()) {
    if (c <= ' ') {
      spaced = !isLineEnd(c);
      step();
    } else if ((isLetter(c) && c < 0x80) || !skipIgnored(c, spaced || at_ == lineStart_)) {
      c = peek();
      break;
    } else {
      spaced = true;
    }
  }
  token.start = at_;
  token.line = line_;
  token.startsLine = line_ != last_.line;
  token.spaced = spaced;
  token.updates = false;
  const bool touchesWord = last_.kind == Token::Word && last_.end == at_;
  if (c < 0) {
    token.kind = Token::End;
    token.hash = 0;
  } else if (isLetter(c) || isDigit(c) || (c == '.' && isDigit(peek(1)))) {
    readWord(token);
  } else if (c == '"' || c == '`' || (c == '}' && (openBraces_ & 1) != 0) ||
             (c == '\'' && (!touchesWord || inLongLine()))) {
    if (c == '}') openBraces_ >>= 1;
    readString(token);
  } else {
    readMark(token);
  }
  token.end = at_ = std::min(at_, end_);
  last_ = token;
  last_.line = line_;
}

}  // namespace foglab
