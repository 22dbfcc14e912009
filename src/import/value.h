#pragma once

// Values as source text writes them. Names::follow works them out.

#include <vector>

#include "import/lexer.h"

namespace foglab {

struct Value {
  enum Kind : std::uint8_t {
    Unreadable,
    Number,
    String,
    Name,
    List,       // also an object or a call; `.method` takes its object first, and `...` spreads
    Element,    // the items are a list and an index, or an object and a key
    Operation,  // `text` is the operator, or ^ for a power
    Choice,     // the items are two values and the condition for the first, if there is one
  };

  Kind kind = Unreadable;
  double number = 0;
  // A string's content; a name, with its dots; or that of the function that takes a list.
  std::string text;
  std::vector<Value> items;
  std::string key;          // in an object
  std::uint32_t start = 0;  // where it stands in the source
  std::uint32_t end = 0;
  std::uint32_t line = 0;
  bool isInteger = false;  // by its type, which matters to a division

  [[nodiscard]] Value copy() const;
  // Null if there is none.
  [[nodiscard]] const Value* member(std::string_view name) const;
};

enum class Form : std::uint8_t {
  Assigned,    // the value after this token
  Defined,     // the same, but it may be a long table of settings
  Arguments,   // the list that this token opens
  Attribute,   // the value after this token, whatever follows it
  Attributes,  // the name=value pairs after this token, as an object; Vue's :name="…" too
};

Value readValue(const Source& source, const Token& token, Form form);

// A value's text for a message: in quotes, and on one line.
std::string quoteValue(const Source& source, const Value& value);

// What follows the last dot.
std::string_view lastWord(std::string_view name);

}  // namespace foglab
