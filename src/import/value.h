#pragma once

// Plain values in source text. Nothing is run or worked out: `far * 2` is Unreadable.

#include <vector>

#include "import/lexer.h"

namespace foglab {

struct Value {
  enum Kind : std::uint8_t { Unreadable, Number, String, Name, List, Element };

  Kind kind = Unreadable;
  double number = 0;
  // A string's content; a name, with its dots; or that of the function that takes a list.
  std::string text;
  std::vector<Value> items;  // of a list, a call or an object; for an element, list and index
  std::string key;           // in an object
  std::uint32_t start = 0;   // where it stands in the source
  std::uint32_t end = 0;
  std::uint32_t line = 0;

  [[nodiscard]] Value copy() const;
  // Null if there is none.
  [[nodiscard]] const Value* member(std::string_view name) const;
};

enum class Form : std::uint8_t {
  Assigned,    // the value after this token
  Defined,     // the same, but it may be a long table of settings
  Arguments,   // the list that this token opens
  Attribute,   // the value after this token, whatever follows it
  Attributes,  // the name=value pairs after this token, as an object
};

Value readValue(const Source& source, const Token& token, Form form);

// What follows the last dot.
std::string_view lastWord(std::string_view name);

}  // namespace foglab
