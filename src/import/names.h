#pragma once

// Works out what values stand for. The text is too long to keep a table of all its names, so it is
// searched for those that were asked for: ask, search(), and ask again.
//
// A name is resolved in silence only if the text gives it one value and nothing else binds it.
// Otherwise it stands for its likeliest value, with a remark, or is unknown.

#include "import/bindings.h"
#include "import/value.h"

namespace foglab {

class Names {
 public:
  explicit Names(const Source& source) : source_(source) {}

  // What a name, a member, a sum, a conditional or a control stands for; Unreadable if that is not
  // known, or not yet. Any other value comes back as it is, and the items of a list are not
  // followed. Of a name to which the text gives nothing, such as GL_EXP, `text` is kept.
  Value follow(const Value& value);

  // What the text gives a plain name anywhere, as a variable or as any object's member, followed.
  // Its `end` is 0 if the text gives it nothing. Ask for every name before the first search().
  Value valueOf(std::string_view word);

  // A sentence for each time, since the last call, that the likeliest of several values was used:
  // of a name, or of a conditional. Call it before a reading too, to drop those of other readings.
  std::vector<std::string> takeRemarks();
  // To take back the remarks on a value that turns out to be of no use.
  [[nodiscard]] std::size_t remarkCount() const { return remarks_.size(); }
  void keepRemarks(std::size_t count) { remarks_.resize(count); }

  // Whether 1 / 2 is 0, as in C, C# and GDScript. Call it before a reading.
  void setIntegerDivision(bool truncates) { truncates_ = truncates; }

  // One pass over the text. False if there was nothing new to look for, or no time is left for it.
  bool search();

 private:
  struct Candidate;

  // Null until it has been searched for. It lasts until the next search().
  const Lookup* lookUp(std::string_view word, Hash owner);
  Value definedAfter(const Token& token);
  Value pickedBy(const Binding& binding);
  void addCandidates(const Lookup& lookup, Hash outer, std::vector<Candidate>& candidates);
  Value likeliest(const Value& use, const Lookup& lookup, std::vector<Candidate>& candidates);
  Value followName(const Value& name);
  Value followMember(const Value& use, const Value& object, std::string_view word);
  Value partOf(const Value& object, std::string_view word);
  Value followElement(const Value& element);
  Value followChoice(const Value& choice);
  Value followOperation(const Value& operation);
  Value followList(const Value& list);
  Value controlsIn(const Value& call);
  std::vector<std::string> takeRemarksFrom(std::size_t count);
  void remark(std::string_view subject, std::string_view doubt, const Value& used);

  const Source& source_;
  std::vector<Lookup> lookups_;
  std::vector<std::string> remarks_;
  std::vector<std::uint32_t> following_;  // where the definitions start that are being followed
  std::vector<std::uint32_t> circular_;   // those of them that led back to themselves
  bool truncates_ = false;
  int depth_ = 0;
  int stepsLeft_ = 0;
  int passes_ = 0;
  std::uint32_t definedBytes_ = 0;  // read since the last pass
};

}  // namespace foglab
