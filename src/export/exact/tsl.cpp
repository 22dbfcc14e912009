#include "export/exact/tsl.h"

#include <array>
#include <cctype>

#include "text/source.h"

namespace foglab {
namespace {

struct Operator {
  std::string_view symbol;
  int precedence;
  const char* name;
};
constexpr auto kOperators = std::to_array<Operator>({
    {"||", 1, "or"},
    {"&&", 2, "and"},
    {"==", 3, "equal"},
    {"<=", 3, "lessThanEqual"},
    {">=", 3, "greaterThanEqual"},
    {"<", 3, "lessThan"},
    {">", 3, "greaterThan"},
    {"+", 4, "add"},
    {"-", 4, "sub"},
    {"*", 5, "mul"},
    {"/", 5, "div"},
});

// A JavaScript number, which has none of a node's methods.
bool isNumber(std::string_view code) {
  return code.starts_with('-') || std::isdigit(static_cast<unsigned char>(code[0])) != 0;
}

// NOLINTBEGIN(misc-no-recursion): expressions nest.
struct Translator {
  std::string_view rest;
  std::string imports;  // " a, b,"
  std::string code;

  void skipSpace() {
    while (!rest.empty()) {
      if (rest.starts_with("//")) rest.remove_prefix(rest.find('\n'));
      if (rest[0] != ' ' && rest[0] != '\n') return;
      rest.remove_prefix(1);
    }
  }

  bool take(std::string_view token) {
    if (!rest.starts_with(token)) return false;
    rest.remove_prefix(token.size());
    skipSpace();
    return true;
  }

  [[noreturn]] void fail() const { failOn("Cannot translate to TSL", rest.substr(0, 60)); }

  void expect(std::string_view token) {
    if (!take(token)) fail();
  }

  // A number, or a name with any swizzle.
  std::string_view word() {
    if (rest.empty() || !(isWordCharacter(rest[0]) || rest[0] == '.')) fail();
    const bool number = isNumber(rest);
    std::size_t end = 1;
    while (end < rest.size() &&
           (isWordCharacter(rest[end]) || rest[end] == '.' || (number && rest[end - 1] == 'e'))) {
      ++end;
    }
    const std::string_view text = rest.substr(0, end);
    take(text);
    return text;
  }

  std::string call(std::string_view name, std::string_view arguments) {
    const std::string entry = join({" ", name, ","});
    if (!contains(imports, entry) && !contains(code, join({"const ", name, " = Fn("}))) {
      imports += entry;
    }
    return join({name, "(", arguments, ")"});
  }

  std::string asNode(const std::string& value) {
    return isNumber(value) ? call("float", value) : value;
  }

  std::string operand() {
    if (take("-")) {
      if (rest.starts_with('-')) fail();
      const std::string value = operand();
      return isNumber(value) ? join({"-", value}) : join({value, ".negate()"});
    }
    const std::string_view name = rest.starts_with('(') ? "" : word();
    if (!take("(")) return std::string(name);
    std::string inside = expression();
    while (take(",")) append(inside, {", ", expression()});
    expect(")");
    if (!name.empty()) inside = call(name, inside);
    if (rest.starts_with('.')) inside += word();
    return inside;
  }

  // Reads on while the operators bind tighter than `precedence`.
  std::string expression(int precedence = 0) {
    std::string left = operand();
    for (std::size_t i = 0; i < kOperators.size();) {
      const Operator& next = kOperators[i++];
      if (next.precedence <= precedence || !take(next.symbol)) continue;
      const std::string right = expression(next.precedence);
      left = isNumber(left) ? call(next.name, join({left, ", ", right}))
                            : join({left, ".", next.name, "(", right, ")"});
      i = 0;
    }
    if (precedence > 0 || !take("?")) return left;
    append(left, {", ", expression()});
    expect(":");
    append(left, {", ", expression()});
    return call("select", left);
  }

  // A TSL function has one return, so early ones become a select() around the last.
  // `guards` is their GLSL so far. It is evaluated late, so what it names must not change.
  void statements(const std::string& guards = {}) {
    const std::string_view start = rest;
    if (take("if (")) {
      std::string early = expression();
      expect(") return");
      append(early, {", ", expression(), ", "});
      expect(";");
      statements(join({guards, start.substr(2, start.size() - rest.size() - 2)}));
      const std::size_t last = code.rfind("return ") + 7;
      const std::string chosen = call("select", early += std::string_view(code).substr(last));
      code.resize(last);
      code += chosen;
    } else if (take("return ")) {
      append(code, {"  return ", asNode(expression())});
      expect(";");
    } else {
      const bool constant = take("const ");
      const std::string_view first = word();
      if (!contains(guards, first) && take("=")) {
        append(code, {"  ", first, ".assign(", expression(), ");\n"});
      } else {
        if (!contains(" float bool vec2 vec3 vec4 ", join({" ", first, " "}))) fail();
        append(code, {"  const ", word(), " = "});
        expect("=");
        append(code, {asNode(expression()), constant ? ";\n" : ".toVar();\n"});
      }
      expect(";");
      statements(guards);
    }
  }

  void function() {
    const std::string_view returned = word();
    append(code, {"const ", word(), " = Fn((["});
    std::string layout;
    while (take("(") || take(",")) {
      const std::string_view type = word();
      const std::string_view name = word();
      append(code, {layout.empty() ? "" : ", ", name});
      append(layout, {name, ": '", type, "', "});
    }
    expect(") {");
    code += "]) => {\n";
    statements();
    expect("}");
    append(code, {";\n}, { ", layout, "return: '", returned, "' });\n"});
  }
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::string translateToTsl(std::string_view glsl, std::string_view alsoImport) {
  Translator translator{glsl, join({" Fn, ", alsoImport, ","})};
  translator.skipSpace();
  while (!translator.rest.empty()) translator.function();
  translator.imports.pop_back();
  return join({"const {", translator.imports, " } = THREE.TSL;\n\n", translator.code});
}

}  // namespace foglab
