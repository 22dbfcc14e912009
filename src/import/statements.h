#pragma once

#include <vector>

#include "engines/syntax.h"
#include "import/lexer.h"

namespace foglab {

// A place where a pattern matched.
struct Statement {
  const Syntax* syntax = nullptr;
  const Pattern* pattern = nullptr;
  Token last;  // the pattern's last token
  std::uint32_t start = 0;
  bool followsDropped = false;  // earlier matches of this pattern were not kept
};

constexpr std::size_t kKeptOfAKind = 16;

// The last kKeptOfAKind matches of each pattern, in the order of the text. One pass.
std::vector<Statement> findStatements(const Source& source,
                                      std::span<const Syntax* const> syntaxes);

}  // namespace foglab
