#pragma once

// Splits source text into tokens, and drops its comments. One set of rules serves JavaScript, HTML,
// C, C#, GDScript, Python and YAML, since a pasted text does not say which it is.

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace foglab {

// UTF-8 text that is fetched a piece at a time, so that the page's heap never holds it whole.
struct Source {
  std::uint32_t size = 0;
  const char* characters = nullptr;  // if it is in memory after all; otherwise `fetch` is called
  void (*fetch)(std::uint32_t at, std::uint32_t count, char* into) = nullptr;

  void copy(std::uint32_t at, std::uint32_t count, char* into) const;
  [[nodiscard]] std::string slice(std::uint32_t start, std::uint32_t end) const;
};

Source sourceOf(std::string_view text);

// Tokens are told apart by a hash of their text. That of one punctuation mark is the mark itself.
using Hash = std::uint64_t;
[[gnu::always_inline]] constexpr Hash extend(Hash hash, Hash next) {
  return (hash ^ next) * 0x100000001B3 + (hash >> 29);
}
constexpr Hash hashOf(std::string_view word) {
  Hash hash = 0;
  for (const char c : word) hash = extend(hash, static_cast<unsigned char>(c));
  return hash;
}

bool isOneOf(Hash hash, const char* marks);

consteval Hash operator""_word(const char* word, std::size_t size) { return hashOf({word, size}); }

struct Token {
  enum Kind : std::uint8_t { End, Word, Number, String, Mark };

  Hash hash = 0;
  std::uint32_t start = 0;
  std::uint32_t end = 0;
  std::uint32_t line = 1;
  Kind kind = End;
  bool startsLine = false;
  bool spaced = false;   // white space comes before it on its line
  bool updates = false;  // an operator such as += or ++, whose hash is that of =
};

class Lexer {
 public:
  explicit Lexer(const Source& source);
  // Reads at most `length` bytes from a token on. Its strings may run over several lines.
  Lexer(const Source& source, const Token& from, std::uint32_t length);

  void next(Token& token);

  // Whether the length ran out before the text did.
  [[nodiscard]] bool wasCut() const { return at_ >= end_ && end_ < source_.size; }

 private:
  // -1 past the end.
  [[gnu::always_inline]] int peek(std::uint32_t ahead = 0) {
    const std::uint32_t index = at_ + ahead - pieceStart_;
    return index < pieceSize_ ? static_cast<unsigned char>(piece_[index]) : fetchAndPeek(ahead);
  }
  int fetchAndPeek(std::uint32_t ahead);
  bool sees(std::string_view text);
  void step();
  void skipPast(std::string_view text, bool hasEscapes = false);
  void skipLine();
  void skipDeadBranch();
  void notePartOfPage();
  bool skipRawString();
  bool skipHash(bool afterSpace);
  bool skipSlash();
  bool skipIgnored(int c, bool afterSpace);
  void skipTemplate();
  void readString(Token& token);
  void readWord(Token& token, int c);
  void readOperator(Token& token);
  [[nodiscard]] bool startsString(int c) const;
  // Minified code has no comments after #, and no apostrophes outside its strings.
  [[nodiscard]] bool inLongLine() const { return at_ - lineStart_ > 300; }

  const Source& source_;
  std::uint32_t at_ = 0;
  std::uint32_t end_ = 0;
  std::uint32_t line_ = 1;
  std::uint32_t lineStart_ = 0;
  bool longStrings_ = false;
  bool started_ = false;
  bool inMarkup_ = false;  // in a page or a component, outside its scripts and styles
  Hash lastHash_ = 0;
  std::uint32_t lastWordEnd_ = ~0U;
  std::uint64_t openBraces_ = 0;  // a stack of bits: 1 for the ${ of a template, 0 for a plain {
  std::uint32_t pieceStart_ = 0;
  std::uint32_t pieceSize_ = 0;
  std::array<char, 4096> piece_;
};

// The last few tokens of a text that is being read from start to end.
class RecentTokens {
 public:
  explicit RecentTokens(const Source& source) : lexer_(source) {}

  [[gnu::always_inline]] bool advance() {
    Token& token = tokens_[++newest_ % kKept];
    lexer_.next(token);
    return token.kind != Token::End;
  }
  // 0 is the newest.
  [[gnu::always_inline]] const Token& operator[](std::size_t back) const {
    return tokens_[(newest_ - back) % kKept];
  }

  static constexpr std::size_t kKept = 8;

 private:
  Lexer lexer_;
  std::array<Token, kKept> tokens_;
  std::size_t newest_ = 0;
};

}  // namespace foglab
