#include "export/tsl.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstring>
#include <set>

#include "text/parse.h"
#include "text/source.h"

namespace foglab {
namespace {

// GLSL's functions that TSL has under the same name.
constexpr std::string_view kBuiltIns =
    "abs clamp dot exp float fract length lessThanEqual log max min mix normalize pow smoothstep"
    " sqrt step vec2 vec3 vec4";

// What else the translation and the templates take from TSL.
constexpr std::string_view kOtherNames =
    "add cameraPosition cameraProjectionMatrixInverse cameraWorldMatrix div equal Fn greaterThan"
    " greaterThanEqual lessThan mul output positionView positionWorldDirection renderGroup"
    " screenCoordinate screenSize select sRGBTransferEOTF sRGBTransferOETF sub toneMappingExposure"
    " uniform uv";

constexpr std::string_view kSettingMark = "lab_";
constexpr std::size_t kLineWidth = 100;

struct Operator {
  const char* symbol;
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

std::string asNode(const std::string& value) {
  return isNumber(value) ? join({"float(", value, ")"}) : value;
}

// NOLINTBEGIN(misc-no-recursion): expressions nest.
struct Translator {
  std::string_view rest;
  bool typed = false;
  std::string functions;
  std::string variables;  // of the function being read

  void skipSpace() {
    while (!rest.empty()) {
      if (rest.starts_with("//")) rest.remove_prefix(rest.find('\n'));
      if (rest[0] != ' ' && rest[0] != '\n') return;
      rest.remove_prefix(1);
    }
  }

  bool take(const char* token) {
    if (!rest.starts_with(token)) return false;
    rest.remove_prefix(std::strlen(token));
    skipSpace();
    return true;
  }

  void require(bool isKnown, std::string_view read = {}) const {
    if (!isKnown) failOn("Cannot translate to TSL", join({read, rest.substr(0, 60)}));
  }

  void expect(const char* token) { require(take(token)); }

  // A number, or a name with any swizzle.
  std::string_view word() {
    require(!rest.empty() && (isWordCharacter(rest[0]) || rest[0] == '.'));
    const bool number = isNumber(rest);
    std::size_t end = 1;
    while (end < rest.size() &&
           (isWordCharacter(rest[end]) || rest[end] == '.' || (number && rest[end - 1] == 'e'))) {
      ++end;
    }
    const std::string_view text = rest.substr(0, end);
    rest.remove_prefix(end);
    skipSpace();
    return text;
  }

  // As JSDoc names it.
  std::string type() {
    std::string name(word());
    require(isAmong(name, "float vec2 vec3 vec4"), name);
    name[0] = static_cast<char>(std::toupper(name[0]));
    return name;
  }

  std::string_view newVariable() {
    const std::string_view name = word();
    append(variables, {name, " "});
    return name;
  }

  [[nodiscard]] std::string value(std::string_view text) const {
    if (text.starts_with(kSettingMark)) return join({"fog.", text.substr(kSettingMark.size())});
    require(isNumber(text) || isAmong(leadingWord(text), variables), text);
    return std::string(text.substr(0, text.size() - (text.ends_with(".0") ? 2 : 0)));
  }

  std::string operand() {
    if (take("-")) {
      require(!rest.starts_with('-'));
      const std::string positive = operand();
      return isNumber(positive) ? join({"-", positive}) : join({positive, ".negate()"});
    }
    const std::string_view name = rest.starts_with('(') ? "" : word();
    if (!take("(")) return value(name);
    const bool isOurs = isAmong(name, functions);
    require(name.empty() || isOurs || isAmong(name, kBuiltIns), name);
    const auto argument = [&] { return isOurs ? asNode(expression()) : expression(); };
    std::string inside = argument();
    while (take(",")) append(inside, {", ", argument()});
    expect(")");
    if (!name.empty()) inside = join({name, "(", inside, ")"});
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
      left = isNumber(left) ? join({next.name, "(", left, ", ", right, ")"})
                            : join({left, ".", next.name, "(", right, ")"});
      i = 0;
    }
    if (precedence > 0 || !take("?")) return left;
    append(left, {", ", expression()});
    expect(":");
    return join({"select(", left, ", ", expression(), ")"});
  }

  // Adds those before the last return to `lines`, and gives what is returned. Early returns become
  // a select() around that. `guards` is their GLSL so far: what it names must not change.
  std::string statements(std::string& lines, const std::string& guards = {}) {
    const std::string_view start = rest;
    if (take("if (")) {
      std::string early = expression();
      expect(") return");
      append(early, {", ", expression()});
      expect(";");
      const std::string read = join({guards, start.substr(2, start.size() - rest.size() - 2)});
      return join({"select(", early, ", ", statements(lines, read), ")"});
    }
    if (take("return ")) {
      std::string returned = asNode(expression());
      expect(";");
      // A variable that is only made to be returned is left out.
      const std::string declaration = join({"  const ", returned, " = "});
      const std::size_t last = lines.rfind(declaration);
      if (!guards.empty() || last == std::string::npos ||
          lines.find('\n', last) + 1 != lines.size()) {
        return returned;
      }
      returned = lines.substr(last + declaration.size());
      lines.resize(last);
      return returned.substr(0, returned.find(';'));
    }
    if (isAmong(leadingWord(rest), variables)) {
      const std::string_view name = word();
      require(isAmong(name, variables) && !contains(guards, name), name);
      const std::size_t declared = lines.find(join({"const ", name, " ="}));
      if (declared != std::string::npos) lines.replace(declared, 5, "let");
      append(lines, {"  ", name});
    } else {
      take("const ");
      type();
      append(lines, {"  const ", newVariable()});
    }
    expect("=");
    append(lines, {" = ", asNode(expression()), ";\n"});
    expect(";");
    return statements(lines, guards);
  }

  // A uniform, since WGSL refuses to compile constant maths that overflows in an unused branch.
  std::string constant() {
    type();
    const std::string name = value(word());
    expect("=");
    std::string line = join({name, " = uniform(", expression(), ");\n"});
    expect(";");
    return line;
  }

  std::string function() {
    variables.clear();
    const std::string returnType = type();
    const std::string_view name = word();
    std::string types;
    std::string parameters;
    while (take("(") || take(",")) {
      const char* comma = types.empty() ? "" : ", ";
      append(types, {comma, type()});
      append(parameters, {comma, newVariable()});
    }
    expect(") {");
    std::string lines;
    const std::string returned = statements(lines);
    expect("}");
    append(functions, {name, " "});
    return join(
        {typed ? join({"/** @type {(...args: [", types, "]) => ", returnType, "} */\n"}) : "",
         "const ", name, " = (", parameters, ") => ",
         lines.empty() ? returned : join({"{\n", lines, "  return ", returned, ";\n}"}), ";\n"});
  }
};
// NOLINTEND(misc-no-recursion)

// The length of a long line's first part: up to an arrow, or else to a comma in the fewest
// brackets.
std::size_t breakIn(std::string_view line, std::size_t room) {
  if (line.size() <= room) return line.size();
  std::size_t best = line.size();
  int least = 100;
  int depth = 0;
  for (std::size_t i = 0; i < room; ++i) {
    if (line.substr(i).starts_with("=> ")) return i + 2;
    depth += static_cast<int>(line[i] == '(') - static_cast<int>(line[i] == ')');
    const int cost = depth + (line.size() - i > room ? 10 : 0);  // of needing a third line
    if (line[i] != ',' || cost > least) continue;
    least = cost;
    best = i + 1;
  }
  return best;
}

// `lines` in place of a slot that has its line to itself, with the slot's indent.
void putLines(std::string& text, std::string_view slot, std::string_view lines, bool hang) {
  const std::size_t at = text.find(slot);
  const std::size_t start = text.rfind('\n', at) + 1;
  std::string block;
  while (!lines.empty()) {
    std::string_view line = takeUpTo(lines, '\n');
    const std::size_t hanging = hang ? line.find_first_not_of(' ') + 2 : 0;
    for (std::size_t indent = at - start; !line.empty(); indent = at - start + hanging) {
      const std::size_t length = breakIn(line, kLineWidth - indent);
      append(block, {std::string(indent, ' '), line.substr(0, length), "\n"});
      line.remove_prefix(std::min(length + 1, line.size()));
    }
  }
  text.replace(start, at + slot.size() + 1 - start, block);
}

// "a, b,": the names of TSL that JavaScript uses, outside its comments and not as members.
std::string tslNamesIn(std::string_view code) {
  std::set<std::string_view> names;
  while (!code.empty()) {
    const std::string_view word = leadingWord(code);
    if (isAmong(word, kBuiltIns) || isAmong(word, kOtherNames)) names.insert(word);
    code.remove_prefix(word.size());
    std::size_t skipped = 1;
    if (code.starts_with("//")) skipped = code.find('\n');
    if (code.starts_with("/*")) skipped = code.find("*/");
    if (code.starts_with('.')) skipped += leadingWord(code.substr(1)).size();
    code.remove_prefix(std::min(skipped, code.size()));
  }
  std::string list;
  for (const std::string_view name : names) append(list, {list.empty() ? "" : " ", name, ","});
  return list;
}

}  // namespace

std::string translateToTsl(std::string_view glsl, bool typed) {
  Translator translator{glsl, typed};
  std::string code;
  translator.skipSpace();
  while (!translator.rest.empty()) {
    code += translator.take("const ") ? translator.constant() : translator.function();
  }
  return code;
}

std::string withTsl(std::string_view text, std::string_view glsl, bool typed) {
  std::string code(text);
  for (auto at = code.find(kSettingMark); at != std::string::npos; at = code.find(kSettingMark)) {
    code.erase(at, kSettingMark.size());
  }
  putLines(code, "@tsl@", translateToTsl(glsl, typed), true);
  putLines(code, "@tslNames@", tslNamesIn(code), false);
  return code;
}

}  // namespace foglab
