#include "import/tags.h"

#include <cstdlib>

#include "text/parse.h"

namespace foglab {
namespace {

// Vue's :name="code"
Value codeInString(const Source& source, Value string) {
  const std::size_t first = string.text.find_first_not_of(" \t\r\n");
  if (first == std::string::npos) return string;
  const char opener = string.text[first];
  if (opener == '[' || opener == '{') {
    const auto start = static_cast<std::uint32_t>(string.start + 1 + first);
    return readValue(source, {.start = start, .line = string.line}, Form::Arguments);
  }
  string.text = std::string(withoutPunctuation(string.text));
  if (opener == '\'' || opener == '"') return string;
  char* end = nullptr;
  string.number = std::strtod(string.text.c_str(), &end);
  const bool isName = string.text.find_first_of(" ([+-*/?") == std::string::npos;
  string.kind = isName ? Value::Name : Value::Unreadable;
  if (*end == '\0') string.kind = Value::Number;
  return string;
}

// From a value's first token to the token after it.
void skipAttributeValue(Lexer& lexer, Token& token) {
  int depth = 0;
  do {
    if (token.hash == '{') ++depth;
    if (token.hash == '}') --depth;
    lexer.next(token);
  } while (depth > 0 && token.kind != Token::End);
}

}  // namespace

Value readAttributes(const Source& source, const Token& tag) {
  Value object{.kind = Value::List, .start = tag.start, .end = tag.end, .line = tag.line};
  Lexer lexer(source, tag, 4096);
  Token token;
  lexer.next(token);
  lexer.next(token);
  while (object.items.size() < 40 && (token.kind == Token::Word || isOneOf(token.hash, ":@{"))) {
    Value item{.start = token.start, .end = token.end, .line = token.line};
    if (token.hash == '{') {
      item = readValue(source, token, Form::Arguments);
      // Svelte's {far} is far={far}.
      if (item.items.size() == 1 && item.items[0].kind == Value::Name) {
        item = item.items[0].copy();
        item.key = item.text;
      }
      skipAttributeValue(lexer, token);
      object.items.push_back(std::move(item));
      continue;
    }
    do {
      item.end = token.end;
      lexer.next(token);
    } while (token.start == item.end && (token.kind == Token::Word || isOneOf(token.hash, ":-.")));
    std::string key = source.slice(item.start, item.end);
    item.kind = Value::Number;
    item.number = 1;
    if (token.hash == '=') {
      item = readValue(source, token, Form::Attribute);
      const bool isCode = key[0] == ':' || key == "v-bind";
      if (isCode && item.kind == Value::String) item = codeInString(source, std::move(item));
      lexer.next(token);
      skipAttributeValue(lexer, token);
    }
    item.key = key.substr(key[0] == ':' ? 1 : 0);
    object.end = item.end;
    object.items.push_back(std::move(item));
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
