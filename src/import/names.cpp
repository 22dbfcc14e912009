#include "import/names.h"

#include <algorithm>

namespace foglab {
namespace {

constexpr std::size_t kMostLookups = 96;
constexpr int kLongestChain = 8;
// Each step from one name to another takes a pass. This is two over the longest text.
constexpr std::uint32_t kMostSearchedBytes = 64 << 20;

struct Binding {
  std::uint32_t depth = 0;
  Token definition;
};

// One wanted name, as far as the pass has come.
struct Variable {
  Hash name = 0;
  std::array<Binding, 4> bindings;  // from the outermost block in
  std::size_t bound = 0;
  std::uint32_t mentioned = 0;
  std::uint32_t waitingDepth = 0;  // the greatest among its lookups
};

struct Bracket {
  Hash mark = 0;
  std::uint32_t start = 0;
  bool mayHoldParameters = false;
};

// A name means what it was last given in a block that is still open. One that has been given
// nothing yet may be a field or a constant further down.
class DefinitionPass {
 public:
  DefinitionPass(const Source& source, std::vector<Lookup>& lookups)
      : tokens_(source), lookups_(lookups) {
    for (const Lookup& lookup : lookups) {
      if (lookup.searched || find(lookup.name) != nullptr) continue;
      variables_.push_back({.name = lookup.name});
      std::uint8_t& first = firstWithHash_[lookup.name % firstWithHash_.size()];
      if (first == 0) first = variables_.size();
    }
  }

  // Gives how far it had to read.
  std::uint32_t run() {
    Lookup* next = lookups_.data();
    const Lookup* end = next + lookups_.size();
    while (end[-1].searched) --end;
    while ((next != end || waiting_ > 0) && tokens_.advance()) {
      const Token& token = tokens_[0];
      if (token.kind == Token::Word) word(token);
      if (token.kind == Token::Mark) mark(token);
      for (; next != end && next->use < token.end; ++next) reach(*next);
    }
    for (Lookup& lookup : lookups_) lookup = {lookup.name, lookup.use, true, 0, lookup.definition};
    return tokens_[0].end;
  }

 private:
  [[gnu::always_inline]] Variable* find(Hash name) {
    std::size_t i = firstWithHash_[name % firstWithHash_.size()];
    for (; i != 0 && i <= variables_.size(); ++i) {
      if (variables_[i - 1].name == name) return &variables_[i - 1];
    }
    return nullptr;
  }

  void reach(Lookup& lookup) {
    if (lookup.searched) return;
    Variable& variable = *find(lookup.name);
    if (variable.bound > 0) {
      lookup.definition = variable.bindings[variable.bound - 1].definition;
    } else {
      lookup.depth = depth_;
      ++waiting_;
      variable.waitingDepth = std::max(variable.waitingDepth, depth_);
    }
  }

  void bind(Variable& variable, std::uint32_t depth, const Token& definition) {
    while (variable.bound == variable.bindings.size() ||
           (variable.bound > 0 && variable.bindings[variable.bound - 1].depth >= depth)) {
      --variable.bound;
    }
    variable.bindings[variable.bound++] = {depth, definition};
    deepestBinding_ = std::max(deepestBinding_, depth);
    if (depth >= variable.waitingDepth) return;
    variable.waitingDepth = depth;
    for (Lookup& lookup : lookups_) {
      if (lookup.name != variable.name || lookup.depth <= depth) continue;
      lookup.definition = definition;
      lookup.depth = 0;
      --waiting_;
    }
  }

  void closeBlocks(std::uint32_t depth) {
    depth_ = depth;
    if (deepestBinding_ <= depth) return;
    deepestBinding_ = depth;
    for (Variable& variable : variables_) {
      while (variable.bound > 0 && variable.bindings[variable.bound - 1].depth > depth) {
        --variable.bound;
      }
    }
  }

  [[gnu::always_inline]] void word(const Token& token) {
    // GDScript's and Python's functions have no braces, and end at the margin or the next one.
    const bool opensFunction = (token.hash == "func"_word || token.hash == "def"_word) &&
                               (token.startsLine || tokens_[1].hash == "static"_word);
    if (inFunction_ && (opensFunction || (token.startsLine && !token.spaced))) {
      closeBlocks(functionDepth_);
      inFunction_ = false;
    }
    if (opensFunction) {
      functionDepth_ = depth_++;
      inFunction_ = true;
    }
    Variable* variable = find(token.hash);
    if (variable == nullptr || tokens_[1].hash == '.') return;
    lastMention_ = variable->mentioned = token.start;
    if (tokens_[1].hash == "define"_word) bind(*variable, 0, token);
  }

  // The name that stands `back` tokens ago is given a value, or is changed in some other way.
  void assign(std::size_t back, bool plain) {
    const Token& target = tokens_[back];
    const Token& before = tokens_[back + 1];
    const bool isMember = before.hash == '.' || before.hash == '#';
    const Hash owner = tokens_[back + (before.hash == '#' ? 3 : 2)].hash;
    Variable* variable = find(isMember ? extend(owner, target.hash) : target.hash);
    if (variable == nullptr) return;
    const bool declares = !isMember && !target.startsLine &&
                          (before.kind == Token::Word || isOneOf(before.hash, ",]*"));
    // An element is assigned to, unless this declares the array.
    plain = plain && (declares || tokens_[1].hash != ']');
    bind(*variable, declares || variable->bound > 0 ? depth_ : 0, plain ? tokens_[0] : Token{});
  }

  [[gnu::always_inline]] void equals(const Token& token) {
    if (brackets_[open_ % brackets_.size()].mark == '(') return;
    std::size_t back = 1;
    if (tokens_[1].hash == ']') back = tokens_[2].hash == '[' ? 3 : 4;
    // name: Type =, or name: Space.Type =
    const std::size_t colon = tokens_[2].hash == '.' ? 4 : 2;
    if (tokens_[colon].hash == ':' && !tokens_[colon - 1].startsLine) back = colon + 1;
    // An attribute in a tag gives no name a value.
    const Token& before = tokens_[back + 1];
    const bool declared =
        before.hash == "const"_word || before.hash == "let"_word || before.hash == "var"_word;
    if (inTag_ && !declared && !token.spaced) return;
    assign(back, !token.updates);
  }

  // The names between a function's brackets hide those outside it.
  void hideParameters(std::uint32_t from) {
    if (lastMention_ <= from) return;
    for (Variable& variable : variables_) {
      if (variable.mentioned > from) bind(variable, inFunction_ ? depth_ : depth_ + 1, {});
    }
  }

  [[gnu::always_inline]] void openBracket(const Token& token) {
    const Hash before = tokens_[1].hash;
    const bool steers = before == "if"_word || before == "while"_word || before == "for"_word ||
                        before == "switch"_word;
    brackets_[++open_ % brackets_.size()] = {token.hash, token.start, !steers};
    if (token.hash == '{') ++depth_;
    if (token.hash != '(' || tokens_[2].hash != '.') return;
    const auto method = std::find(kChangingMethods.begin(), kChangingMethods.end(), before);
    if (method != kChangingMethods.end()) assign(3, false);
  }

  [[gnu::always_inline]] void mark(const Token& token) {
    const Hash hash = token.hash;
    const bool startsBody = hash == '{' || hash == ':' || hash == "=>"_word ||
                            (hash == '.' && token.end - token.start == 2);  // GDScript's ->
    if (startsBody && tokens_[1].hash == ')') {
      const Bracket& closed = brackets_[(open_ + 1) % brackets_.size()];
      if (closed.mayHoldParameters) hideParameters(closed.start);
    } else if (hash == "=>"_word) {
      hideParameters(tokens_[2].start);
    }
    if (hash == '=') {
      equals(token);
    } else if (hash == '(' || hash == '{') {
      openBracket(token);
    } else if (hash == ')' || hash == '}') {
      --open_;
      if (hash == '}' && depth_ > 1) closeBlocks(depth_ - 1);
    } else if (hash == '<' || hash == '>' || hash == ';') {
      inTag_ =
          hash == '<' && token.end - token.start == 1 &&
          (tokens_[1].kind != Token::Word || token.startsLine || tokens_[1].hash == "return"_word);
    }
  }

  static constexpr std::array kChangingMethods{"set"_word,       "setHex"_word,
                                               "setRGB"_word,    "setHSL"_word,
                                               "setStyle"_word,  "multiplyScalar"_word,
                                               "offsetHSL"_word, "copy"_word,
                                               "lerp"_word,      "convertSRGBToLinear"_word};

  RecentTokens tokens_;
  std::vector<Lookup>& lookups_;
  std::vector<Variable> variables_;
  std::array<std::uint8_t, 1024> firstWithHash_{};  // in variables_, counted from 1
  std::array<Bracket, 64> brackets_;                // a ring
  std::size_t open_ = 0;
  std::uint32_t depth_ = 1;  // 0 is for what is seen everywhere
  std::uint32_t deepestBinding_ = 0;
  std::uint32_t functionDepth_ = 0;
  std::uint32_t lastMention_ = 0;
  int waiting_ = 0;  // lookups
  bool inFunction_ = false;
  bool inTag_ = false;
};

std::string_view takeWord(std::string_view& name) {
  const std::string_view word = name.substr(0, name.find('.'));
  name.remove_prefix(std::min(word.size() + 1, name.size()));
  return word;
}

}  // namespace

// NOLINTBEGIN(misc-no-recursion): no deeper than kLongestChain
Value Names::definitionOf(Hash name, std::uint32_t use, int depth) {
  auto at = lookups_.begin();
  for (; at != lookups_.end() && at->use <= use; ++at) {
    if (at->name != name || at->use != use) continue;
    if (at->definition.kind == Token::End) return {};
    return follow(readValue(source_, at->definition, Form::Defined), depth + 1);
  }
  if (lookups_.size() < kMostLookups) lookups_.insert(at, {name, use});
  return {};
}

Value Names::follow(const Value& value, int depth) {
  if (value.kind != Value::Name && value.kind != Value::Element) return value.copy();
  // Names that are defined by each other could otherwise branch at every step.
  if (depth == 0) stepsLeft_ = 4 * kLongestChain;
  if (depth > kLongestChain || --stepsLeft_ < 0) return {};

  if (value.kind == Value::Element) {
    const Value list = follow(value.items[0], depth + 1);
    const Value index = follow(value.items[1], depth + 1);
    const bool within = index.kind == Value::Number && index.number >= 0 &&
                        index.number < static_cast<double>(list.items.size());
    if (!within || list.kind != Value::List || !list.text.empty()) return {};
    return follow(list.items[static_cast<std::size_t>(index.number)], depth + 1);
  }

  // `a.b.c` may be assigned as `b.c`, or be a member of the object `a` or `a.b`.
  std::string_view rest = value.text;
  Value found;
  for (Hash owner = 0; !rest.empty();) {
    const std::string_view word = takeWord(rest);
    const Value* member = found.kind == Value::List ? found.member(word) : nullptr;
    const bool isField = owner == "this"_word || owner == "self"_word;
    Value next =
        definitionOf(owner == 0 ? hashOf(word) : extend(owner, hashOf(word)), value.start, depth);
    if (next.end == 0 && member != nullptr) next = follow(*member, depth + 1);
    if (next.end == 0 && isField) next = definitionOf(hashOf(word), value.start, depth);
    found = std::move(next);
    owner = hashOf(word);
  }
  if (found.end == 0) found = {.text = value.text, .start = value.start, .end = value.end};
  return found;
}
// NOLINTEND(misc-no-recursion)

Value Names::valueOf(std::string_view word) {
  stepsLeft_ = 4 * kLongestChain;
  return definitionOf(hashOf(word), source_.size - 1, 0);
}

bool Names::search() {
  const auto isNew = [](const Lookup& lookup) { return !lookup.searched; };
  if (std::none_of(lookups_.begin(), lookups_.end(), isNew)) return false;
  if (++passes_ > kLongestChain || searchedBytes_ + source_.size > kMostSearchedBytes) return false;
  searchedBytes_ += DefinitionPass(source_, lookups_).run();
  return true;
}

}  // namespace foglab
