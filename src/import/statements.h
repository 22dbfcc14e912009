#pragma once

#include <vector>

#include "import/lexer.h"
#include "import/syntax.h"

namespace foglab {

// A place where a pattern matched.
struct Statement {
  const Syntax* syntax = nullptr;
  const Pattern* pattern = nullptr;
  Token last;  // the pattern's last token
  std::uint32_t start = 0;
  bool isProperty = false;  // the pattern leaves open whose it is
  bool isTag = false;
  bool isDoubtful = false;      // it uses a name that stood for the fog a long way back
  bool followsDropped = false;  // earlier matches of this pattern were not kept
};

constexpr std::size_t kKeptOfAKind = 24;

// The last kKeptOfAKind matches of each pattern, in the order of the text. One pass.
std::vector<Statement> findStatements(const Source& source,
                                      std::span<const Syntax* const> syntaxes);

}  // namespace foglab
