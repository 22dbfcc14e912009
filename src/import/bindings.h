#pragma once

// Finds every place where a text gives some names a value, or binds or changes them otherwise.
// It knows nothing of scopes: two variables of one name are one name with two values.

#include <span>
#include <vector>

#include "import/lexer.h"

namespace foglab {

// A place that gives a name a value.
struct Binding {
  enum Kind : std::uint8_t {
    Given,
    Default,  // of a parameter
    Picked,   // out of the value, by destructuring
  };

  Kind kind = Given;
  Token before;             // the value follows this token
  Hash outer = 0;           // the a of a.b.name
  bool ofThis = false;      // this.name
  bool isFloat = false;     // by its declared type
  Token key;                // what is picked: a member,
  std::uint32_t index = 0;  // or else an element
  Token beforeDefault;      // for when that is missing
};

constexpr Hash kNoOwner = 0;
constexpr Hash kAnyOwner = 1;
constexpr Hash kThisOwner = "this"_word;
constexpr std::size_t kMostBindings = 16;
constexpr std::size_t kMostLookups = 250;

struct Lookup {
  Hash word = 0;
  Hash quotedWord = 0;    // as a string, for JSON's keys
  Hash owner = kNoOwner;  // the word before its dot; `self` counts as `this`

  bool searched = false;
  std::vector<Binding> bindings;
  bool hasMore = false;  // than kMostBindings
  bool isLocal = false;  // declared by const or let, so that it is no field
  bool isClass = false;
  std::uint32_t boundLine = 0;    // as a parameter, by an import or by a loop
  std::uint32_t changedLine = 0;  // by an update, a method or an assignment to a part
};

// One pass over the text, for the lookups that have not been searched.
void findBindings(const Source& source, std::span<Lookup> lookups);

}  // namespace foglab
