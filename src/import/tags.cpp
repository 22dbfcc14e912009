#include "import/tags.h"

#include "text/parse.h"

namespace foglab {
Value readAttributes(const Source& source, const Token& tag) {
  Value object = readValue(source, tag, Form::Attributes);
  for (Value& item : object.items) {
    if (item.key == "v-bind") item.kind = Value::Name;
  }
  Lexer lexer(source, tag, 4096);
  Token word;
  Token next;
  lexer.next(next);
  for (int depth = 0; next.kind != Token::End && (depth > 0 || next.hash != '>');) {
    word = next;
    lexer.next(next);
    depth += static_cast<int>(word.hash == '{') - static_cast<int>(word.hash == '}');
    const bool standsAlone = (word.spaced || word.startsLine) && !isOneOf(next.hash, "=-:");
    if (depth > 0 || word.kind != Token::Word || word.start == tag.start || !standsAlone) continue;
    object.items.push_back({.kind = Value::Number,
                            .number = 1,
                            .key = source.slice(word.start, word.end),
                            .start = word.start,
                            .end = word.end,
                            .line = word.line});
  }
  return object;
}

Value styleAsObject(const Value& style) {
  Value object = style.copy();
  object.kind = Value::List;
  object.text.clear();
  for (std::string_view rest = style.text; !rest.empty();) {
    const std::string_view pair = rest.substr(0, rest.find(';'));
    rest.remove_prefix(std::min(pair.size() + 1, rest.size()));
    const std::size_t colon = pair.find(':');
    if (colon == std::string_view::npos) continue;
    const auto start =
        static_cast<std::uint32_t>(style.start + 1 + (pair.data() - style.text.data()));
    Value item{.kind = Value::String, .start = start, .line = style.line};
    item.end = start + pair.size();
    item.key = normalise(pair.substr(0, colon));
    item.text = withoutPunctuation(pair.substr(colon + 1));
    object.items.push_back(std::move(item));
  }
  return object;
}

}  // namespace foglab
