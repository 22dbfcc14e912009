#pragma once

// Follows names to the plain values that a text gives them. The text is too long to keep a table of
// all its names, so it is searched for those that were asked for: ask, search(), and ask again.

#include <utility>

#include "import/value.h"

namespace foglab {

struct Lookup {
  Hash name = 0;
  std::uint32_t use = 0;  // where the name is read
  bool searched = false;
  std::uint32_t depth = 0;  // of the braces round that place, while it waits for a later definition
  Token definition;         // the token before its value; End if it has none that is plain
};

class Names {
 public:
  explicit Names(const Source& source) : source_(source) {}

  // What a name or an element stands for; Unreadable if that is not known, or not yet. Any other
  // value comes back as it is. Of a name that cannot be followed further, `text` is kept.
  Value follow(const Value& value, int depth = 0);

  // What the text gives a plain name anywhere, as a variable or as any object's member, followed.
  // Its `end` is 0 if the text gives it nothing. Ask for every name before the first search().
  Value valueOf(std::string_view word);

  // A sentence for each time, since the last call, that the likeliest of several values was used:
  // of a name, or of a conditional. Call it before a reading too, to drop those of other readings.
  std::vector<std::string> takeRemarks() { return std::exchange(remarks_, {}); }

  // One pass over the text. False if there was nothing new to look for, or no time is left for it.
  bool search();

 private:
  Value definitionOf(Hash name, std::uint32_t use, int depth);

  const Source& source_;
  std::vector<Lookup> lookups_;  // in the order of their uses
  std::vector<std::string> remarks_;
  int stepsLeft_ = 0;
  int passes_ = 0;
  std::uint32_t searchedBytes_ = 0;
};

}  // namespace foglab
