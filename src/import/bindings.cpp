#include "import/bindings.h"

#include <algorithm>

namespace foglab {
namespace {

// The owner of an object literal's keys.
constexpr Hash kLiteralOwner = 2;
constexpr std::size_t kKeptBrackets = 64;
constexpr std::size_t kWantedBuckets = 8192;

template <typename... Hashes>
[[gnu::always_inline]] inline bool equalsAny(Hash hash, Hashes... others) {
  return ((hash == static_cast<Hash>(others)) || ...);
}

bool isDeclarer(Hash word) { return equalsAny(word, "const"_word, "let"_word, "var"_word); }

bool isFloatType(Hash word) {
  return equalsAny(word, "float"_word, "double"_word, "GLfloat"_word, "GLdouble"_word);
}

struct Bracket {
  Hash mark = 0;
  Hash before = 0;  // the two tokens before it
  Hash beforeThat = 0;
  std::uint32_t commas = 0;
  bool inTag = false;
};

// A name in brackets, which bind it if they turn out to hold parameters or a pattern.
struct Mention {
  Hash word = 0;
  std::uint32_t line = 0;
  std::uint32_t depth = 0;
  bool isTyped = false;
  bool isNested = false;
  Binding binding;
};

class BindingPass {
 public:
  BindingPass(const Source& source, std::span<Lookup> lookups) : tokens_(source) {
    for (Lookup& lookup : lookups) {
      if (lookup.searched) continue;
      lookup.searched = true;
      want(lookup.word, lookup);
      if (lookup.owner == kAnyOwner) want(lookup.quotedWord, lookup);
    }
  }

  void run() {
    bool followsWanted = false;
    while (tokens_.advance()) {
      const Token& token = tokens_[0];
      if (justClosed_) settleMentions();
      if (followsWanted) afterName();
      followsWanted = token.kind != Token::Mark && mayBeWanted(token.hash);
      if (token.kind == Token::Mark) mark(token);
    }
    if (followsWanted) afterName();
  }

 private:
  struct Wanted {
    Hash word = 0;
    Lookup* lookup = nullptr;
    std::uint16_t next = 0;  // in its bucket
  };

  void want(Hash word, Lookup& lookup) {
    std::uint16_t& first = buckets_[word % kWantedBuckets];
    wanted_.push_back({word, &lookup, first});
    first = wanted_.size();
  }
  [[nodiscard, gnu::always_inline]] bool mayBeWanted(Hash word) const {
    return buckets_[word % kWantedBuckets] != 0;
  }
  [[gnu::always_inline]] Bracket& bracket(std::uint32_t deeper = 0) {
    return brackets_[(depth_ + deeper) % kKeptBrackets];
  }

  template <typename Act>
  void forLookups(Hash word, Hash owner, Act act) {
    for (std::uint16_t* link = &buckets_[word % kWantedBuckets]; *link != 0;) {
      Wanted& wanted = wanted_[*link - 1];
      Lookup* lookup = wanted.lookup;
      if (lookup->hasMore) {  // it stays unknown, so it need cost no more time
        *link = wanted.next;
        continue;
      }
      link = &wanted.next;
      if (wanted.word != word) continue;
      // A field is written with and without `this`.
      const bool isField = (lookup->owner == kNoOwner && owner == kThisOwner) ||
                           (lookup->owner == kThisOwner && owner == kNoOwner);
      if (lookup->owner == owner || lookup->owner == kAnyOwner || isField) act(*lookup);
    }
  }

  static void add(Lookup& lookup, const Binding& binding) {
    if (lookup.bindings.size() < kMostBindings) {
      lookup.bindings.push_back(binding);
    } else {
      lookup.hasMore = true;
    }
  }

  void bind(Hash word, std::uint32_t line) {
    forLookups(word, kNoOwner, [&](Lookup& lookup) {
      if (lookup.owner != kThisOwner && lookup.boundLine == 0) lookup.boundLine = line;
    });
  }

  // Of the name that stands `back` tokens ago.
  [[nodiscard]] Hash ownerOf(std::size_t back) const {
    if (tokens_[back + 1].hash == '#') ++back;
    if (back + 2 >= RecentTokens::kKept || tokens_[back + 1].hash != '.') return kNoOwner;
    const Hash owner = tokens_[back + 2].hash;
    if (owner == "window"_word || owner == '.') return kNoOwner;
    return owner == "self"_word ? kThisOwner : owner;
  }

  void change(Hash word, Hash owner) {
    forLookups(word, owner, [&](Lookup& lookup) {
      if (lookup.changedLine == 0) lookup.changedLine = tokens_[0].line;
    });
  }

  void give(Hash word, Hash owner, Hash declarer, Binding binding) {
    const bool isLocal = equalsAny(declarer, "const"_word, "let"_word);
    binding.ofThis = owner == kThisOwner;
    binding.isFloat = binding.isFloat || isFloatType(declarer);
    forLookups(word, owner, [&](Lookup& lookup) {
      if (isLocal && lookup.owner == kThisOwner) return;
      lookup.isLocal = lookup.isLocal || isLocal;
      add(lookup, binding);
    });
  }

  void giveTo(std::size_t back, const Token& before) {
    const Hash owner = ownerOf(back);
    if (owner == ']') return change(tokens_[back].hash, owner);  // of who knows which element
    give(tokens_[back].hash, owner, tokens_[back + 1].hash,
         {.before = before, .outer = owner == kNoOwner ? kNoOwner : ownerOf(back + 2)});
  }

  // The token before the newest may be a wanted name.
  void afterName() {
    const Token& name = tokens_[1];
    const Hash before = tokens_[2].hash;
    const Hash after = tokens_[0].hash;
    if (after == ':' && bracket().mark == '{' && equalsAny(before, '{', ',')) {
      give(name.hash, kLiteralOwner, 0, {.before = tokens_[0]});
    }
    if (name.kind != Token::Word || before == '.') return;
    const bool followsWord = tokens_[2].kind == Token::Word && !name.startsLine;
    const bool constructs = after == '(' && equalsAny(before, "vec3"_word, "vec4"_word);
    if (before == "define"_word || constructs) {
      giveTo(1, name);
    } else if (after == "=>"_word && isFloatType(before)) {  // a property in C#
      giveTo(1, tokens_[0]);
    } else if (equalsAny(before, "class"_word, "struct"_word, "namespace"_word)) {
      forLookups(name.hash, kNoOwner, [](Lookup& lookup) { lookup.isClass = true; });
    } else if (after == "=>"_word || (followsWord && equalsAny(after, "of"_word, "in"_word)) ||
               equalsAny(before, "import"_word, "as"_word, "lambda"_word, "for"_word)) {
      bind(name.hash, name.line);
    } else if (isChangedFromBefore()) {
      change(name.hash, kNoOwner);
    } else {
      if (after == ':') startType();
      if (equalsAny(after, ',', ')', '}', ']', ':', '=', '?', '[')) mention(followsWord);
    }
  }

  // ++name, Object.assign(name, …), and C#'s `out name`.
  [[nodiscard]] bool isChangedFromBefore() const {
    const Token& before = tokens_[2];
    if (before.updates) {
      return !tokens_[1].startsLine &&
             (before.startsLine || equalsAny(tokens_[3].hash, ';', '{', '}', '(', ')', ',', '='));
    }
    return equalsAny(before.hash, "out"_word, "ref"_word) ||
           (before.hash == '(' && tokens_[3].hash == "assign"_word);
  }

  // `name: Type = value`, however long the type.
  void startType() {
    const Hash before = tokens_[2].hash;
    const bool declares = isDeclarer(before) || tokens_[1].startsLine || bracket().mark == '(' ||
                          equalsAny(before, "private"_word, "public"_word, "protected"_word,
                                    "readonly"_word, "static"_word, "val"_word, '#', ';', '{');
    if (!declares) return;
    typed_ = tokens_[1];
    typedDeclarer_ = before;
    typedDepth_ = depth_;
    typeIsGeneric_ = false;
  }

  void mention(bool followsWord) {
    const Bracket& open = bracket();
    const Hash before = tokens_[2].hash;
    const Hash after = tokens_[0].hash;
    const bool startsItem = before == open.mark || before == ',';
    const bool renames = before == ':' && open.mark == '{';
    if (open.mark == '(') {
      if (!startsItem && !followsWord && !equalsAny(before, '*', '&', ']', '>')) return;
    } else {
      const bool mayBePattern =
          isDeclarer(open.before) || equalsAny(open.before, '(', ',', ':', ';', "import"_word);
      if (!mayBePattern || (!startsItem && !renames) || equalsAny(after, ':', '?', '[')) return;
    }
    // Parameters and patterns are short, so the oldest are least likely to be in one.
    if (mentioned_ == mentions_.size()) {
      mentioned_ /= 2;
      std::copy(&mentions_[mentioned_], mentions_.data() + mentions_.size(), mentions_.data());
    }
    // Filled in where it lies, since this can run for every other token.
    Mention& found = mentions_[mentioned_++];
    found.word = tokens_[1].hash;
    found.line = tokens_[1].line;
    found.depth = depth_;
    found.isTyped = after == ':';
    found.isNested = false;
    found.binding.key = open.mark == '{' ? tokens_[renames ? 3 : 1] : Token{};
    found.binding.index = open.commas;
    found.binding.beforeDefault.kind = Token::End;
  }

  void bindMention(const Mention& mention, bool isPicked) {
    Binding binding = mention.binding;
    const bool hasDefault = binding.beforeDefault.kind != Token::End;
    if (!isPicked && !hasDefault) return bind(mention.word, mention.line);
    binding.kind = isPicked ? Binding::Picked : Binding::Default;
    binding.before = isPicked ? tokens_[0] : binding.beforeDefault;
    forLookups(mention.word, kNoOwner, [&](Lookup& lookup) {
      // The default looked like an assignment.
      std::erase_if(lookup.bindings, [&](const Binding& it) {
        return hasDefault && it.before.start == binding.beforeDefault.start;
      });
      if (lookup.owner != kThisOwner || !isPicked) add(lookup, binding);
    });
  }

  [[nodiscard]] bool heldParameters(const Bracket& closed, const Mention& mention) const {
    const Hash after = tokens_[0].hash;
    if (equalsAny(closed.before, "if"_word, "while"_word, "for"_word, "switch"_word)) return false;
    return equalsAny(after, '{', "=>"_word, "throws"_word) || (after == ':' && mention.isTyped) ||
           equalsAny(closed.before, "func"_word, "function"_word) ||
           equalsAny(closed.beforeThat, "def"_word, "func"_word, "function"_word);
  }

  // The token after a closing bracket tells what the names in it were.
  void settleMentions() {
    justClosed_ = false;
    const Bracket& closed = bracket(1);
    const Hash after = tokens_[0].hash;
    std::size_t first = mentioned_;
    while (first > 0 && mentions_[first - 1].depth > depth_) --first;
    const bool isPattern = closed.mark != '(';
    // A pattern inside another, or among parameters. Long ones are tables of values.
    const bool isInner = isPattern && !isDeclarer(closed.before) && mentioned_ - first < 24;
    if (isInner &&
        (equalsAny(after, ',', ')', '}', ']', ':') || (after == '=' && bracket().mark == '('))) {
      for (std::size_t i = first; i < mentioned_; ++i) {
        mentions_[i].depth = depth_;
        mentions_[i].isTyped = after == ':';
        mentions_[i].isNested = true;
      }
      return;
    }
    for (std::size_t i = first; i < mentioned_; ++i) {
      const Mention& mention = mentions_[i];
      if (isPattern ? equalsAny(after, '=', ':', "of"_word, "in"_word, "from"_word)
                    : heldParameters(closed, mention)) {
        bindMention(mention, isPattern && after == '=' && !mention.isNested);
      }
    }
    mentioned_ = first;
  }

  // Python's `near, far = 1, 9`.
  bool bindsTuple() {
    std::size_t back = 1;
    while (back + 2 < RecentTokens::kKept && !tokens_[back].startsLine &&
           tokens_[back + 1].hash == ',' && tokens_[back + 2].kind == Token::Word) {
      back += 2;
    }
    if (back == 1 || !tokens_[back].startsLine) return false;
    for (std::size_t i = 1; i <= back; i += 2) bind(tokens_[i].hash, tokens_[i].line);
    return true;
  }

  // Gives whether that is all there is to it.
  bool noteDefault(Hash word, const Token& equals) {
    if (mentioned_ > 0 && mentions_[mentioned_ - 1].word == word &&
        mentions_[mentioned_ - 1].depth == depth_ &&
        mentions_[mentioned_ - 1].line == equals.line) {
      mentions_[mentioned_ - 1].binding.beforeDefault = equals;
    }
    // A keyword argument, or a tag's attribute, gives no name a value.
    return !equals.spaced &&
           (bracket().inTag || (bracket().mark == '(' && bracket().before > 0xFF &&
                                equalsAny(tokens_[2].hash, '(', ',')));
  }

  // name[4] = {…}, name[0] = 1, and C#'s Name { get; set; } = 1
  void assignAfterBracket(const Token& equals) {
    const Bracket& closed = bracket(1);
    if (!mayBeWanted(closed.before)) return;
    const bool declares = closed.mark == '{' || isFloatType(closed.beforeThat) ||
                          equalsAny(closed.beforeThat, "int"_word, "GLint"_word, "GLuint"_word,
                                    "GLenum"_word, "GLclampf"_word, "f32"_word, "vec4"_word);
    if (declares) return give(closed.before, kNoOwner, closed.beforeThat, {.before = equals});
    change(closed.before, tokens_[4].hash == closed.before ? ownerOf(4) : kNoOwner);
  }

  void assign(const Token& equals) {
    const Token& target = tokens_[1];
    if (typed_.kind == Token::Word && typedDepth_ == depth_ && typed_.line == equals.line) {
      typed_.kind = Token::End;
      noteDefault(typed_.hash, equals);
      return give(typed_.hash, kNoOwner, typedDeclarer_,
                  {.before = equals, .isFloat = isFloatType(target.hash)});
    }
    if (target.kind == Token::Mark) {
      if (equalsAny(target.hash, ']', '}')) return assignAfterBracket(equals);
      // ||= and its like
      const std::size_t back = tokens_[2].kind == Token::Mark ? 3 : 2;
      if (equalsAny(target.hash, '|', '&', '?', '^', '*')) {
        change(tokens_[back].hash, ownerOf(back));
      }
      return;
    }
    if (tokens_[2].hash == '.' && equalsAny(target.hash, "r"_word, "g"_word, "b"_word, "x"_word,
                                            "y"_word, "z"_word, "R"_word, "G"_word, "B"_word)) {
      change(tokens_[3].hash, ownerOf(3));
    }
    if ((tokens_[2].hash == ',' && bindsTuple()) || !mayBeWanted(target.hash)) return;
    if (equals.updates) return change(target.hash, ownerOf(1));
    if (!noteDefault(target.hash, equals)) giveTo(1, equals);
  }

  // name.method(
  void call() {
    const Hash method = tokens_[1].hash;
    if (equalsAny(method, "set"_word, "setHex"_word, "setRGB"_word, "setHSL"_word, "setStyle"_word,
                  "setScalar"_word, "copy"_word, "copyFrom"_word, "copyFromFloats"_word,
                  "fromString"_word, "fromArray"_word, "fromHexString"_word, "lerpColors"_word,
                  "put"_word)) {
      giveTo(3, tokens_[2]);
    } else if (equalsAny(method, "multiplyScalar"_word, "multiply"_word, "add"_word, "sub"_word,
                         "addScalar"_word, "offsetHSL"_word, "lerp"_word, "lerpHSL"_word,
                         "convertSRGBToLinear"_word, "convertLinearToSRGB"_word,
                         "scaleInPlace"_word, "addInPlace"_word, "mulScalar"_word, "fill"_word,
                         "update"_word, "reverse"_word, "shift"_word, "unshift"_word)) {
      change(tokens_[3].hash, ownerOf(3));
    }
  }

  [[gnu::always_inline]] void mark(const Token& token) {
    if (token.hash > 0xFF) return;
    switch (static_cast<int>(token.hash)) {
      case '=':
        return assign(token);
      case '(':
        if (tokens_[2].hash == '.' && mayBeWanted(tokens_[3].hash)) call();
        [[fallthrough]];
      case '[':
      case '{':
        ++depth_;
        bracket() = {token.hash, tokens_[1].hash, tokens_[2].hash};
        return;
      case ')':
      case ']':
      case '}':
        if (depth_ == typedDepth_) typed_.kind = Token::End;
        --depth_;
        justClosed_ = mentioned_ > 0 && mentions_[mentioned_ - 1].depth > depth_;
        return;
      case ',':
        ++bracket().commas;
        if (depth_ == typedDepth_ && !typeIsGeneric_) typed_.kind = Token::End;
        return;
      case '<':
        typeIsGeneric_ = true;
        bracket().inTag = token.end - token.start == 1 &&
                          (tokens_[1].kind == Token::Mark || tokens_[1].kind == Token::End ||
                           token.startsLine || tokens_[1].hash == "return"_word) &&
                          (token.startsLine || !equalsAny(tokens_[1].hash, ')', ']'));
        return;
      case ';':
        if (depth_ == typedDepth_) typed_.kind = Token::End;
        [[fallthrough]];
      case '>':
        bracket().inTag = false;
        return;
      default:
        return;
    }
  }

  RecentTokens tokens_;
  std::vector<Wanted> wanted_;
  std::array<std::uint16_t, kWantedBuckets> buckets_{};  // places in wanted_, counted from 1
  std::array<Bracket, kKeptBrackets> brackets_;          // a ring
  std::uint32_t depth_ = 1U << 30;  // so that stray closers cannot take it below 0
  std::array<Mention, 64> mentions_;
  std::size_t mentioned_ = 0;
  bool justClosed_ = false;  // a bracket that has mentions
  Token typed_;              // a name whose type is being passed
  Hash typedDeclarer_ = 0;
  std::uint32_t typedDepth_ = 0;
  bool typeIsGeneric_ = false;
};

}  // namespace

void findBindings(const Source& source, std::span<Lookup> lookups) {
  BindingPass(source, lookups).run();
}

}  // namespace foglab
