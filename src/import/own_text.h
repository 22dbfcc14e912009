#pragma once

// The part of a text that holds one of our exports, in a form that no formatter changes. The lexer
// will not do for it, since the maths mostly stands inside strings.

#include <string>
#include <string_view>
#include <vector>

#include "import/lexer.h"

namespace foglab {

class OwnText {
 public:
  // `anchor` is where the name fogAmount stands in the source.
  OwnText(const Source& source, std::uint32_t anchor);

  // Without comments, needless spaces, last commas, the .0 of a number or the lab_ of a function.
  // Its strings have single quotes, and each statement has its semicolon.
  [[nodiscard]] std::string_view code() const { return code_; }
  [[nodiscard]] bool has(std::string_view part) const;

  // The statements of the function at the anchor, or of another. Empty if it is not defined.
  [[nodiscard]] std::string_view amountBody() const;
  [[nodiscard]] std::string_view bodyOf(std::string_view function) const;

  // Each place where a name stands in `within` as a whole word, up to far more than an export has.
  static constexpr std::size_t kMostPlaces = 64;
  static std::vector<std::size_t> placesOf(std::string_view name, std::string_view within);

  // The rest of the line after these words, nearest to the anchor. They may be in a comment.
  [[nodiscard]] std::string_view lineAfter(std::string_view words) const;

  // These two take a part of code().
  [[nodiscard]] std::uint32_t lineOf(std::string_view part) const;
  [[nodiscard]] std::string cite(std::string_view part) const;

 private:
  std::size_t squeezeAt(std::size_t at);
  void put(char c, std::size_t from);
  [[nodiscard]] std::string_view bodyAt(std::size_t at) const;

  const Source& source_;
  std::uint32_t start_;
  std::size_t anchor_;  // in raw_
  std::string raw_;
  std::string code_;
  std::vector<std::uint16_t> origins_;  // of each character of code_, in raw_
  mutable std::uint32_t firstLine_ = 0;
};

// Removes the text up to the first of `ends` that no bracket or string holds, and returns it.
std::string_view takeExpression(std::string_view& code, std::string_view ends);

// “text” on line 3, with its white space made plain.
std::string citeOwn(std::string_view text, std::uint32_t line);

}  // namespace foglab
