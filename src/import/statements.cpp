#include "import/statements.h"

#include <algorithm>
#include <cctype>
#include <utility>

namespace foglab {
namespace {

struct Matches {
  const Syntax* syntax = nullptr;
  const Pattern* pattern = nullptr;
  std::uint32_t syntaxBit = 0;
  std::size_t count = 0;
  std::vector<Statement> kept;  // a ring
};

struct Spelling {
  std::array<Hash, RecentTokens::kKept> backwards{};
  std::uint16_t length = 0;
  std::uint16_t matches = 0;       // a place in the pass's list of them
  std::uint16_t nextInBucket = 0;  // 0 for none
  bool isProperty = false;
  bool isTag = false;
  bool startsLate = false;     // its first token is no part of the statement
  bool inInitialiser = false;  // C#'s `new X { A = 1, B = 2 }`
};

struct Alias {
  Hash name = 0;
  Hash standsFor = 0;
  std::uint32_t end = 0;
};

// fog_depth_end as FogDepthEnd
std::string inPascalCase(std::string_view text) {
  std::string changed;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool startsWord = i > 0 && (text[i - 1] == '_' || text[i - 1] == '.');
    if (text[i] != '_') changed += startsWord ? static_cast<char>(std::toupper(text[i])) : text[i];
  }
  return changed;
}

class StatementPass {
 public:
  explicit StatementPass(const Source& source) : source_(source), tokens_(source) {}

  void add(const Syntax& syntax, std::uint32_t syntaxBit, const Pattern& pattern) {
    matches_.push_back({&syntax, &pattern, syntaxBit});
    for (std::string_view rest = pattern.text; !rest.empty();) {
      const std::string_view text = rest.substr(0, rest.find(" | "));
      rest.remove_prefix(std::min(text.size() + 3, rest.size()));
      spell(text);
      const std::size_t dot = text.find('.');
      if (syntax.prefix == nullptr || dot > 1 || !text.ends_with(" =") || text[1] == '*') continue;
      const std::string name(text.substr(dot + 1, text.size() - dot - 3));
      spell(inPascalCase(text));
      spellings_.back().inInitialiser = true;
      spell("*.set_" + name + "(");
      spell("*.set('" + name + "',");
    }
  }

  std::vector<Statement> run() {
    // Nearly every token of a text finds both buckets empty.
    while (tokens_.advance()) {
      const std::uint16_t exact = buckets_[bucketOf(tokens_[0].hash, tokens_[1].hash)];
      const std::uint16_t loose = buckets_[bucketOf(tokens_[0].hash, '*')];
      if ((exact | loose) == 0) continue;
      const std::uint32_t matched = exact == 0 ? 0 : search(exact, 0);
      if (loose != 0 && loose != exact) search(loose, matched);
    }
    std::vector<Statement> statements;
    for (Matches& matches : matches_) {
      for (Statement& statement : matches.kept) {
        statement.followsDropped = matches.count > kKeptOfAKind;
        statements.push_back(statement);
      }
    }
    std::stable_sort(statements.begin(), statements.end(),
                     [](const auto& a, const auto& b) { return a.last.start < b.last.start; });
    return statements;
  }

 private:
  static constexpr std::size_t kBuckets = 16384;

  // By a pattern's last two tokens.
  [[gnu::always_inline]] static std::size_t bucketOf(Hash last, Hash before) {
    return (last * 131 + before) % kBuckets;
  }

  void spell(std::string_view text) {
    Spelling spelling{.matches = static_cast<std::uint16_t>(matches_.size() - 1),
                      .isProperty = text.starts_with('.') || text.starts_with("*."),
                      .isTag = text.starts_with('<'),
                      .startsLate = text[0] == '.' || text[0] == ',' || text.starts_with("* ")};
    const Source source = sourceOf(text);
    Lexer lexer(source);
    Token token;
    for (lexer.next(token); token.kind != Token::End; lexer.next(token)) {
      spelling.backwards[spelling.length++] = token.hash;
    }
    std::reverse(spelling.backwards.begin(), spelling.backwards.begin() + spelling.length);
    // The longest come first.
    std::uint16_t* link = &buckets_[bucketOf(spelling.backwards[0], spelling.backwards[1])];
    while (*link != 0 && spellings_[*link].length >= spelling.length) {
      link = &spellings_[*link].nextInBucket;
    }
    spelling.nextInBucket = std::exchange(*link, spellings_.size());
    spellings_.push_back(spelling);
  }

  bool isAlias(const Token& token, Hash wanted) {
    std::uint32_t latest = 0;
    for (const Alias& alias : aliases_) {
      const bool isIt = alias.name == token.hash && alias.standsFor == wanted;
      if (isIt) latest = std::max(latest, alias.end);
    }
    isDoubtful_ = token.start - latest > 2000;
    return latest != 0;
  }

  bool fits(const Spelling& spelling) {
    isDoubtful_ = false;
    for (std::size_t back = 0; back < spelling.length; ++back) {
      const Hash wanted = spelling.backwards[back];
      const Token& token = tokens_[back];
      if (wanted == token.hash || wanted == '*') continue;
      if (back + 1 < spelling.length) return false;
      if (wanted == "$"_word) return token.kind == Token::Word;
      if (wanted != '.') return aliasCount_ > 0 && isAlias(token, wanted);
      return tokens_[back - 1].startsLine || (spelling.inInitialiser && isOneOf(token.hash, "{,"));
    }
    return true;
  }

  // `hidden` and the result are bits of the syntaxes that have a match at this token.
  std::uint32_t search(std::uint16_t first, std::uint32_t hidden) {
    std::uint32_t matched = hidden;
    std::size_t length = 0;
    for (std::uint16_t at = first; at != 0; at = spellings_[at].nextInBucket) {
      const Spelling& spelling = spellings_[at];
      if (std::exchange(length, spelling.length) != spelling.length) hidden = matched;
      if (!fits(spelling)) continue;
      Matches& matches = matches_[spelling.matches];
      if (matches.pattern->meaning < Meaning::Sign) {
        if ((hidden & matches.syntaxBit) != 0) continue;
        matched |= matches.syntaxBit;
      }
      keep(spelling, matches);
    }
    return matched;
  }

  // Tokens have no text, and fetching it is slow, so only the first assignments are looked at.
  bool hasPrefix(const Token& word, std::string_view prefix) {
    if (--prefixChecksLeft_ == 0) forget(Meaning::Unknown);
    return word.end - word.start > prefix.size() &&
           source_.slice(word.start, word.start + prefix.size()) == prefix;
  }

  void forget(Meaning meaning) {
    for (std::uint16_t& bucket : buckets_) {
      for (std::uint16_t* link = &bucket; *link != 0;) {
        Spelling& spelling = spellings_[*link];
        if (matches_[spelling.matches].pattern->meaning == meaning) {
          *link = spelling.nextInBucket;
        } else {
          link = &spelling.nextInBucket;
        }
      }
    }
  }

  void keep(const Spelling& spelling, Matches& matches) {
    const Pattern& pattern = *matches.pattern;
    const Token& first = tokens_[spelling.length - (spelling.startsLate ? 2 : 1)];
    if (pattern.meaning == Meaning::Alias) {
      aliases_[aliasCount_++ % aliases_.size()] = {first.hash, hashOf(pattern.options.implied),
                                                   first.end};
      return;
    }
    if (pattern.meaning == Meaning::Nothing ||
        (pattern.meaning == Meaning::Nodes && matches.count > 0) ||
        (pattern.meaning == Meaning::Unknown && !hasPrefix(first, matches.syntax->prefix))) {
      return;
    }
    if (matches.kept.size() < kKeptOfAKind) matches.kept.emplace_back();
    matches.kept[matches.count++ % kKeptOfAKind] = {
        matches.syntax,      &pattern,       tokens_[0], first.start,
        spelling.isProperty, spelling.isTag, isDoubtful_};
  }

  const Source& source_;
  RecentTokens tokens_;
  std::vector<Matches> matches_;
  std::vector<Spelling> spellings_{1};
  std::vector<std::uint16_t> buckets_ = std::vector<std::uint16_t>(kBuckets);
  std::array<Alias, 6> aliases_;  // a ring
  std::size_t aliasCount_ = 0;
  int prefixChecksLeft_ = 40000;
  bool isDoubtful_ = false;
};

}  // namespace

std::vector<Statement> findStatements(const Source& source,
                                      std::span<const Syntax* const> syntaxes) {
  StatementPass pass(source);
  for (std::size_t i = 0; i < syntaxes.size(); ++i) {
    for (const std::span<const Pattern> patterns : syntaxes[i]->patterns) {
      for (const Pattern& pattern : patterns) pass.add(*syntaxes[i], 1U << i, pattern);
    }
  }
  return pass.run();
}

}  // namespace foglab
