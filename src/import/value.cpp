#include "import/value.h"

#include <cstdlib>
#include <utility>

#include "text/parse.h"

namespace foglab {
namespace {

class ValueReader {
 public:
  ValueReader(const Source& source, const Token& from, bool isLong)
      : source_(source),
        lexer_(source, from, isLong ? 32768 : 4096),
        tokensLeft_(isLong ? 4000 : 200) {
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
    for (take(); token_.kind == Token::Word;) {
      std::string key = textOf(token_);
      take();
      if (token_.hash != '=') continue;
      take();
      object.items.push_back(primary());
      object.items.back().key = std::move(key);
    }
    // Such as a spread of further ones.
    if (token_.hash != '/' && token_.hash != '>') object.items.push_back(primary());
    return object;
  }

 private:
  void take() {
    takenEnd_ = token_.end;
    lexer_.next(token_);
    cut_ = cut_ || --tokensLeft_ < 0 || lexer_.wasCut();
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
    if (token_.kind == Token::End || is(",;)]}")) return true;
    return token_.startsLine && !is("+-*/?:.|&");
  }

  void readNumber(Value& value) {
    std::string digits = textOf(token_);
    std::erase(digits, '_');
    take();
    char* end = nullptr;
    value.number = std::strtod(digits.c_str(), &end);
    if (*end == '\0' || isAmong(end, "f F d D u")) value.kind = Value::Number;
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

  // NOLINTBEGIN(misc-no-recursion): no deeper than kDeepest
  void list(Value& value) {
    constexpr int kDeepest = 12;
    const Hash closer = token_.hash == '(' ? ')' : token_.hash + 2;
    value.items.clear();
    cut_ = cut_ || ++depth_ > kDeepest;
    take();
    while (token_.kind != Token::End && !is(";)]}")) {
      Value item = whole();
      if (takeIf(':')) {
        std::string key = std::move(item.text);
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

  void bracketed(Value& value) {
    const Hash opener = token_.hash;
    list(value);
    if (value.kind != Value::List || value.items.size() != 1 || opener == '[') return;
    Value inner = std::move(value.items[0]);
    const bool cast = opener == '(' && inner.kind != Value::Number && !token_.startsLine &&
                      (opens() || token_.kind == Token::Word || token_.kind == Token::Number);
    if (cast) {
      value = primary();
    } else if (inner.key.empty()) {
      value = std::move(inner);
    } else {
      value.items[0] = std::move(inner);
    }
  }

  void nameOrCall(Value& value) {
    readName(value);
    if (value.kind != Value::Name) return;
    if (token_.hash == '[' && opens()) {
      Value name = std::exchange(value, begin());
      list(value);
      if (token_.hash == '{' && opens()) {  // new float[] {…}
        value.text.clear();
        return list(value);
      }
      const bool indexed = value.kind == Value::List && value.items.size() == 1;
      value.items.insert(value.items.begin(), std::move(name));
      value.kind = indexed ? Value::Element : Value::Unreadable;
      value.text.clear();
      return;
    }
    calls(value);
  }

  // A copy is as good as what it copies, and an empty object is there to be filled in.
  void calls(Value& value) {
    while (token_.hash == '(' && opens()) {
      const std::string_view function = lastWord(value.text);
      if (function == "clone" && value.text != function) {
        value.text.resize(value.text.size() - function.size() - 1);
        take();
        if (!takeIf(')')) value.kind = Value::Unreadable;
        if (value.kind == Value::Unreadable || !takeIf('.')) return;
        value.text.clear();
        readName(value);
        if (value.text != "set") value.kind = Value::Unreadable;
        if (value.kind == Value::Unreadable) return;
        continue;
      }
      list(value);
      if (value.kind != Value::List || !value.items.empty() || !takeIf('.')) return;
      value.text.clear();
      readName(value);
    }
  }

  Value primary() {
    Value value = begin();
    const std::uint32_t start = value.start;
    const std::uint32_t line = value.line;
    const bool negative = token_.hash == '-';
    const bool negated = token_.hash == '!';  // minifiers write true as !0
    if (is("-+!&#")) take();
    takeIf("new"_word);
    if (token_.kind == Token::Number) {
      readNumber(value);
    } else if (token_.kind == Token::String) {
      readString(value);
    } else if (token_.kind == Token::Word) {
      nameOrCall(value);
    } else if (is("([{")) {
      bracketed(value);
    }
    if ((negative || negated) && value.kind != Value::Number) value.kind = Value::Unreadable;
    if (negative) value.number = -value.number;
    if (negated) value.number = value.number == 0 ? 1 : 0;
    value.start = start;
    value.line = line;
    value.end = std::max(start, takenEnd_);
    return value;
  }

  // A value with nothing more to it. Otherwise it skips to the end of the expression.
  Value whole() {
    const Value first = begin();
    Value value = primary();
    if (takeIf("as"_word)) primary();  // TypeScript's cast
    const bool isKey = depth_ > 0 && token_.hash == ':';
    const bool started = takenEnd_ > first.start;
    if (started && (isKey || atEnd()) && !cut_) return value;
    value = {.start = first.start, .line = first.line};
    for (int open = 0; token_.kind != Token::End; take()) {
      if (open == 0 && (takenEnd_ > first.start ? atEnd() && !afterMark_ : is(",;)]}"))) break;
      if (is("([{")) ++open;
      if (is(")]}") && --open < 0) break;
      afterMark_ = is("+-*/%?:.|&");
    }
    afterMark_ = false;
    value.end = std::max(first.start, takenEnd_);
    return value;
  }
  // NOLINTEND(misc-no-recursion)

  const Source& source_;
  Lexer lexer_;
  Token token_;
  std::uint32_t takenEnd_ = 0;
  int tokensLeft_;
  int depth_ = 0;
  bool afterMark_ = false;
  bool cut_ = false;  // a limit was reached, and the text seems to end there
};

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
  Value twin{kind, number, text, {}, key, start, end, line};
  for (const Value& item : items) twin.items.push_back(item.copy());
  return twin;
}

Value readValue(const Source& source, const Token& token, Form form) {
  ValueReader reader(source, token, form == Form::Defined);
  if (form == Form::Arguments) return reader.arguments();
  if (form == Form::Attribute) return reader.attribute();
  return form == Form::Attributes ? reader.attributes() : reader.assigned();
}

std::string_view lastWord(std::string_view name) { return name.substr(name.rfind('.') + 1); }

}  // namespace foglab
