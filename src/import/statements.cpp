#include "import/statements.h"

namespace foglab {
namespace {

struct Search {
  Statement kind;
  std::array<Hash, RecentTokens::kKept> backwards{};
  std::size_t length = 0;
  Search* nextInBucket = nullptr;
  std::size_t count = 0;
  std::array<Statement, kKeptOfAKind> kept;  // a ring
};

constexpr std::size_t kBuckets = 1024;

// By a pattern's last two tokens, so that nearly every token of a text finds an empty bucket.
[[gnu::always_inline]] inline std::size_t bucketOf(Hash last, Hash before) {
  return (last * 31 + before) % kBuckets;
}

bool matches(const Search& search, const RecentTokens& tokens) {
  for (std::size_t back = 0; back < search.length; ++back) {
    const Hash wanted = search.backwards[back];
    if (wanted == tokens[back].hash || wanted == '*') continue;
    return wanted == '.' && back + 1 == search.length && tokens[back - 1].startsLine;
  }
  return true;
}

void keepMatches(Search* bucket, const RecentTokens& tokens) {
  std::size_t longest = 0;
  for (Search* search = bucket; search != nullptr && search->length >= longest;
       search = search->nextInBucket) {
    if (!matches(*search, tokens)) continue;
    longest = search->length;
    Statement& statement = search->kept[search->count++ % kKeptOfAKind];
    statement.last = tokens[0];
    statement.start = tokens[longest - (search->backwards[longest - 1] == '.' ? 2 : 1)].start;
  }
}

}  // namespace

std::vector<Statement> findStatements(const Source& source,
                                      std::span<const Syntax* const> syntaxes) {
  std::size_t patterns = 0;
  for (const Syntax* syntax : syntaxes) patterns += syntax->patterns.size();
  std::vector<Search> searches(patterns);
  std::array<Search*, kBuckets> buckets{};
  Search* search = searches.data();
  for (const Syntax* syntax : syntaxes) {
    for (const Pattern& pattern : syntax->patterns) {
      search->kind = {syntax, &pattern};
      const Source text = sourceOf(pattern.text);
      RecentTokens tokens(text);
      while (tokens.advance()) ++search->length;
      for (std::size_t i = 0; i < search->length; ++i) search->backwards[i] = tokens[i + 1].hash;
      // The longest come first.
      Search** link = &buckets[bucketOf(search->backwards[0], search->backwards[1])];
      while (*link != nullptr && (*link)->length > search->length) link = &(*link)->nextInBucket;
      search->nextInBucket = *link;
      *link = search++;
    }
  }

  for (RecentTokens tokens(source); tokens.advance();) {
    Search* bucket = buckets[bucketOf(tokens[0].hash, tokens[1].hash)];
    if (bucket != nullptr) keepMatches(bucket, tokens);
  }

  std::vector<Statement> statements;
  for (const Search& done : searches) {
    for (std::size_t i = 0; i < done.count && i < kKeptOfAKind; ++i) {
      const Statement& kept = done.kept[i];
      auto at = statements.begin();
      while (at != statements.end() && at->last.start <= kept.last.start) ++at;
      statements.insert(at, {done.kind.syntax, done.kind.pattern, kept.last, kept.start,
                             done.count > kKeptOfAKind});
    }
  }
  return statements;
}

}  // namespace foglab
