#include "import/value.h"

#include <cstdlib>
#include <utility>

#include "text/format.h"
#include "text/parse.h"

namespace foglab {
namespace {

// Of brackets, and of operators or methods in a row.
constexpr int kDeepestValue = 12;

// NOLINTBEGIN(misc-no-recursion): no deeper than kDeepestValue
class ValueReader {
 public:
  ValueReader(const Source& source, const Token& from, bool isLong)
      : source_(source),
        lexer_(source, from, isLong ? 32768 : 4096),
        tokensLeft_(isLong ? 4000 : 200) {
    take();
  }

  // For the code inside a string.
  ValueReader(const Source& source, const Value& string)
      : source_(source),
        lexer_(source, {.start = string.start + 1, .line = string.line}, string.text.size()),
        tokensLeft_(200),
        inString_(true) {
    take();
  }

  Value assigned() {
    const bool updates = token_.updates;
    if (!updates) take();
    // A tag's attribute ends with its braces, whatever follows them.
    Value value = token_.hash == '{' ? primary() : whole();
    // A decimal comma, or thousands.
    if (value.kind == Value::Number && token_.hash == ',' && touches()) {
      take();
      if (token_.kind == Token::Number && touches()) {
        value.kind = Value::Unreadable;
        value.end = token_.end;
      }
    }
    return value;
  }

  Value arguments() {
    Value value = begin();
    list(value);
    return value;
  }

  Value attribute() {
    take();
    return primary();
  }

  Value attributes() {
    Value object = begin();
    object.kind = Value::List;
    for (take(); token_.kind == Token::Word || is(":@{");) {
      if (token_.hash == '{') {  // Svelte's {far}, or a spread
        object.items.push_back(primary());
        Value& item = object.items.back();
        if (item.kind == Value::Name) item.key = item.text;
        continue;
      }
      const std::uint32_t start = token_.start;
      do {
        take();
      } while (touches() && token_.kind != Token::End && !is("=/>"));
      const std::string key = source_.slice(start, takenEnd_);
      if (!takeIf('=')) continue;
      Value item = primary();
      const bool isCode = key.starts_with(':') || key.starts_with("v-bind:");
      if (isCode && item.kind == Value::String && !inString_) item = codeIn(item);
      item.key = isCode ? key.substr(key.find(':') + 1) : key;
      object.items.push_back(std::move(item));
    }
    // Such as a spread of further ones.
    if (token_.hash != '/' && token_.hash != '>') object.items.push_back(primary());
    return object;
  }

 private:
  [[gnu::noinline]] Value codeIn(const Value& string) {
    return ValueReader(source_, string).whole();
  }

  void take() {
    takenEnd_ = token_.end;
    lexer_.next(token_);
    cut_ = cut_ || --tokensLeft_ < 0 || (lexer_.wasCut() && !inString_);
    if (cut_) token_ = {.start = takenEnd_, .end = takenEnd_};
  }
  bool takeIf(Hash hash) {
    if (token_.hash != hash) return false;
    take();
    return true;
  }
  [[nodiscard]] bool is(const char* marks) const { return isOneOf(token_.hash, marks); }
  [[nodiscard]] bool touches() const { return token_.start == takenEnd_; }
  [[nodiscard]] bool opens() const { return is("([{") && !token_.startsLine; }
  [[nodiscard]] std::string textOf(const Token& token) const {
    return source_.slice(token.start, token.end);
  }
  [[nodiscard]] Value begin() const {
    return {.start = token_.start, .end = token_.end, .line = token_.line};
  }
  // A line that starts with an operator goes on from the one before.
  [[nodiscard]] bool atEnd() const {
    if (token_.kind == Token::End || is(",;)]}") || token_.hash == "setget"_word) return true;
    return (token_.startsLine && !is("+-*/?:.|&")) || (token_.hash == '<' && sees("</"));
  }
  [[nodiscard]] bool sees(std::string_view marks) const {
    return source_.slice(token_.start, token_.start + marks.size()) == marks;
  }

  // Makes a value the first item of a new one, which ends where the reading has come to.
  void wrap(Value& value, Value::Kind kind, std::string_view text) const {
    Value outer{kind, 0, std::string(text), {}, {}, value.start, takenEnd_, value.line};
    outer.items.push_back(std::move(value));
    value = std::move(outer);
  }

  void readNumber(Value& value) {
    std::string digits = textOf(token_);
    std::erase(digits, '_');
    take();
    char* end = nullptr;
    value.number = std::strtod(digits.c_str(), &end);
    if (*end == '\0' || isAmong(end, "f F d D u U L f32")) value.kind = Value::Number;
    value.isInteger = digits.find_first_of(".eEfFdD") == std::string::npos;
  }

  void readString(Value& value) {
    const std::string text = textOf(token_);
    take();
    if (text.size() < 2 || text.front() != text.back()) return;
    value.kind = Value::String;
    value.text = text.substr(1, text.size() - 2);
  }

  void readName(Value& value) {
    value.kind = Value::Name;
    do {
      takeIf('#');
      if (token_.kind != Token::Word) value.kind = Value::Unreadable;
      if (value.kind == Value::Unreadable) return;
      value.text.append(value.text.empty() ? "" : ".").append(textOf(token_));
      take();
    } while (takeIf('.'));
    if (isAmong(value.text, "true false True False")) {
      value.kind = Value::Number;
      value.number = value.text.size() == 4 ? 1 : 0;
    }
  }

  void list(Value& value) {
    const Hash closer = token_.hash == '(' ? ')' : token_.hash + 2;
    cut_ = cut_ || ++depth_ > kDeepestValue;
    take();
    while (token_.kind != Token::End && !is(";)]}")) {
      Value item = whole(closer == '}');
      if (takeIf(':') || (closer == '}' && takeIf('='))) {
        const bool isWord = item.kind == Value::Name || item.kind == Value::String;
        std::string key = isWord ? std::move(item.text) : source_.slice(item.start, item.end);
        item = whole();
        item.key = std::move(key);
      }
      value.items.push_back(std::move(item));
      takeIf(',');
    }
    --depth_;
    value.kind = takeIf(closer) ? Value::List : Value::Unreadable;
    value.end = takenEnd_;
  }

  [[nodiscard]] bool followsCast(const Value& type) const {
    if (type.kind == Value::Number || token_.startsLine) return false;
    if (token_.kind == Token::Word) return !isAmong(textOf(token_), "if else as or and satisfies");
    return is("({") || token_.kind == Token::Number ||
           (token_.hash == '&' && type.kind == Value::Unreadable) ||
           (token_.hash == '-' && isAmong(type.text, "float double GLfloat int"));
  }

  void bracketed(Value& value) {
    const Hash opener = token_.hash;
    list(value);
    if (value.kind != Value::List || opener == '[') return;
    if (opener == '(' && value.items.empty() && takeIf("=>"_word)) {
      value = token_.hash == '{' ? Value{} : nested(&ValueReader::conditional);
      return wrap(value, Value::List, "=>");
    }
    if (value.items.size() != 1 || !value.items[0].key.empty()) return;
    Value inner = std::move(value.items[0]);
    value = std::move(inner);
    if (opener != '(' || !followsCast(value)) return;
    const bool toInteger = isAmong(value.text, "int GLint uint byte long short");
    const bool toFloat = isAmong(value.text, "float double GLfloat");
    value = nested(&ValueReader::primary);
    if (toInteger || (toFloat && value.kind != Value::Number)) {
      wrap(value, Value::List, toInteger ? "int" : "float");
    }
    value.isInteger = value.isInteger && !toFloat;
  }

  void nameOrCall(Value& value, bool isNew) {
    readName(value);
    if (value.kind != Value::Name) return;
    if (token_.hash == '<' && isAmong(lastWord(value.text), "static_cast useState useRef ref")) {
      take();
      if (value.text == "static_cast") value.text = textOf(token_);
      while (token_.kind != Token::End && !takeIf('>')) take();
    }
    if (isNew && token_.hash == '[') {  // new float[] {…}
      list(value);
      value.items.clear();
      value.text.clear();
      value.kind = Value::Unreadable;
      if (token_.hash == '{') list(value);
    } else if (opens() && (token_.hash == '(' || (token_.hash == '{' && (isNew || touches())))) {
      list(value);
    }
    // A copy is as good as what it copies.
    if (value.kind == Value::List && value.items.empty() && value.text.ends_with(".clone")) {
      value.kind = Value::Name;
      value.text.resize(value.text.rfind('.'));
    }
  }

  void readMember(Value& value) {
    Value key = begin();
    key.kind = token_.kind == Token::Word ? Value::String : Value::Unreadable;
    key.text = textOf(token_);
    take();
    if (token_.hash != '(' || !opens()) {
      wrap(value, Value::Element, "");
      value.items.push_back(std::move(key));
    } else if (value.kind == Value::List && value.items.empty() && !value.text.empty() &&
               isAmong(lastWord(value.text), "Color Color3 Color4")) {
      value.text = key.text;  // an empty colour is there to be filled in
      list(value);
    } else {
      wrap(value, Value::List, "." + key.text);
      list(value);
    }
  }

  void readSuffixes(Value& value) {
    for (int count = 0; count < kDeepestValue && value.kind != Value::Unreadable; ++count) {
      value.end = takenEnd_;
      if (token_.hash == '[' && opens()) {
        wrap(value, Value::Element, "");
        list(value);
        const bool indexed = value.kind == Value::List && value.items.size() == 2;
        value.kind = indexed ? Value::Element : Value::Unreadable;
      } else if (takeIf('.')) {
        readMember(value);
      } else if (!touches() || !takeIf('!')) {  // TypeScript's "not null"
        return;
      }
    }
  }

  Value nested(Value (ValueReader::*read)()) {
    cut_ = cut_ || ++depth_ > kDeepestValue;
    Value value = cut_ ? Value{} : (this->*read)();
    --depth_;
    return value;
  }

  Value prefixed() {
    const Hash prefix = token_.hash;
    take();
    if (prefix == '.' && !(takeIf('.') && takeIf('.'))) return {};
    Value value = nested(&ValueReader::primary);
    if (prefix == '.' || prefix == '*') {
      wrap(value, Value::List, "...");
    } else if (prefix == '-' && value.kind == Value::Number) {
      value.number = -value.number;
    } else if (prefix == '!' && value.kind == Value::Number) {  // minifiers write true as !0
      value.number = value.number == 0 ? 1 : 0;
    } else if (prefix == '-' || prefix == '!' || prefix == "not"_word) {
      wrap(value, Value::Operation, prefix == '-' ? "-" : "!");
    } else if (prefix == "typeof"_word) {
      value = {};
    }
    return value;
  }

  Value primary() {
    Value value = begin();
    const std::uint32_t start = value.start;
    const std::uint32_t line = value.line;
    const bool isNew = takeIf("new"_word);
    if (is("-+!&#.*") || token_.hash == "not"_word || token_.hash == "typeof"_word) {
      value = prefixed();
    } else if (token_.kind == Token::Number) {
      readNumber(value);
    } else if (token_.kind == Token::String) {
      readString(value);
    } else if (token_.kind == Token::Word) {
      nameOrCall(value, isNew);
      readSuffixes(value);
    } else if (is("([{")) {
      const bool isBraced = token_.hash == '{';
      bracketed(value);
      if (!isBraced) readSuffixes(value);
    }
    value.start = start;
    value.line = line;
    value.end = std::max(start, takenEnd_);
    return value;
  }

  enum Precedence : std::uint8_t { NoOperator, Either, Test, Sum, Product, Power };

  [[nodiscard]] Precedence precedence() const {
    if (atEnd()) return NoOperator;
    if (is("+-")) return Sum;
    if (is("*/%")) return token_.hash == '*' && sees("**") ? Power : Product;
    if (token_.hash == "or"_word || (is("|?") && (sees("||") || sees("??")))) return Either;
    const bool tests = token_.hash == "and"_word || token_.hash == "in"_word || is("<>&|");
    return tests ? Test : NoOperator;
  }

  Value operation(Precedence above) {
    Value value = primary();
    for (int count = 0; count < kDeepestValue; ++count) {
      while (!token_.startsLine && (takeIf("as"_word) || takeIf("satisfies"_word))) primary();
      const Precedence level = precedence();
      if (level <= above) break;
      const Hash mark = token_.hash;
      const std::string text = level == Power ? "^" : textOf(token_);
      take();
      if (level != Sum && level != Product && touches()) takeIf(mark);
      Value right = operation(level);
      // A minus before a power, and a power of a power, group differently among languages.
      const bool isVague = level == Power && (count > 0 || value.number < 0 || value.text == "-");
      wrap(value, level == Either ? Value::Choice : Value::Operation, text);
      value.items.push_back(std::move(right));
      if (level == Test || isVague) value.kind = Value::Unreadable;
    }
    return value;
  }

  Value conditional() {
    Value value = operation(NoOperator);
    const bool conditionIsFirst = token_.hash == '?';
    if (!conditionIsFirst && (token_.hash != "if"_word || (token_.startsLine && depth_ == 0))) {
      return value;
    }
    take();
    Value second = nested(&ValueReader::conditional);
    const bool isWhole = takeIf(conditionIsFirst ? ':' : "else"_word);
    Value other = isWhole ? nested(&ValueReader::conditional) : Value{};
    wrap(value, isWhole ? Value::Choice : Value::Unreadable, "");
    value.items.push_back(std::move(other));
    value.items.push_back(std::move(second));
    if (conditionIsFirst) std::swap(value.items[0], value.items[2]);
    return value;
  }

  // A value with nothing more to it. Otherwise it skips to the end of the expression.
  Value whole(bool mayBeKey = false) {
    const Value first = begin();
    Value value = conditional();
    const auto assigns = [&] { return token_.hash == '=' && !token_.updates; };
    while (depth_ == 0 && value.kind == Value::Name && assigns() && value.line == first.line) {
      take();  // a = b = 1
      value = conditional();
    }
    const bool started = takenEnd_ > first.start;
    const bool ends = token_.hash == ':' || (mayBeKey && assigns()) || atEnd();
    if (started && ends && !cut_) {
      if (value.kind == Value::Unreadable) value.text.clear();
      return value;
    }
    value = {.start = first.start, .line = first.line};
    bool afterMark = false;
    for (int open = 0; token_.kind != Token::End; take()) {
      if (open == 0 && (takenEnd_ > first.start ? atEnd() && !afterMark : is(",;)]}"))) break;
      if (is("([{")) ++open;
      if (is(")]}") && --open < 0) break;
      afterMark = is("+-*/%?:.|&");
    }
    value.end = std::max(first.start, takenEnd_);
    return value;
  }

  const Source& source_;
  Lexer lexer_;
  Token token_;
  std::uint32_t takenEnd_ = 0;
  int tokensLeft_;
  int depth_ = 0;
  bool inString_ = false;
  bool cut_ = false;  // a limit was reached, and the text seems to end there
};
// NOLINTEND(misc-no-recursion)

}  // namespace

const Value* Value::member(std::string_view name) const {
  const Value* found = nullptr;
  for (const Value& item : items) {
    if (item.key == name) found = &item;
  }
  return found;
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the value
Value Value::copy() const {
  Value twin{kind, number, text, {}, key, start, end, line, isInteger};
  for (const Value& item : items) twin.items.push_back(item.copy());
  return twin;
}

// Not inlined, since its reader is large and its callers recurse.
[[gnu::noinline]] Value readValue(const Source& source, const Token& token, Form form) {
  ValueReader reader(source, token, form == Form::Defined);
  if (form == Form::Arguments) return reader.arguments();
  if (form == Form::Attribute) return reader.attribute();
  return form == Form::Attributes ? reader.attributes() : reader.assigned();
}

std::string quoteValue(const Source& source, const Value& value) {
  std::string text;
  for (const char c : source.slice(value.start, std::min(value.end, value.start + 400))) {
    const bool space = c == ' ' || c == '\t' || c == '\r' || c == '\n';
    if (!space || (!text.empty() && text.back() != ' ')) text += space ? ' ' : c;
  }
  return quote(text);
}

std::string_view lastWord(std::string_view name) { return name.substr(name.rfind('.') + 1); }

}  // namespace foglab
