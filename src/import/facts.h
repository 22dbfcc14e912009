#pragma once

// What statements say, one value at a time.

#include <optional>

#include "import/names.h"
#include "import/statements.h"

namespace foglab {

struct Fact {
  Meaning meaning;
  Value value;
  const Statement* statement;
  int rank = 0;
  bool isMember = false;
};

// A syntax's statements, without those about something else: another object, or the script itself.
// Empty if nothing suggests that the text is for this engine.
std::vector<Statement> statementsOf(const Source& source, const Syntax& syntax,
                                    std::span<const Statement> statements);

bool hasStatement(std::span<const Statement> statements, Meaning meaning);

// Of the statements whose meanings lie from `first` to `last`.
std::vector<Fact> factsIn(const Source& source, std::span<const Statement> statements, Names& names,
                          Meaning first, Meaning last);

// Whether a value is one of these names or numbers.
bool isCalled(const Value& value, const char* spellings);

template <typename T>
std::optional<T> spelledBy(const Value& value, std::span<const Spelled<T>> table, Names& names) {
  const auto find = [&](const Value& plain) -> std::optional<T> {
    for (const Spelled<T>& row : table) {
      if (isCalled(plain, row.names)) return row.value;
    }
    return std::nullopt;
  };
  const std::optional<T> found = find(value);
  return found ? found : find(names.follow(value));
}

// Source text for a message: in quotes, on one line, and with its line's number.
std::string cite(const Source& source, std::uint32_t start, std::uint32_t end, std::uint32_t line);
// The statement, up to the end of this value.
std::string cite(const Source& source, const Fact& fact);

}  // namespace foglab
