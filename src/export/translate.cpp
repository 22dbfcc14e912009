#include "export/translate.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstring>
#include <vector>

#include "text/source.h"

namespace foglab {
namespace {

// A type is its number of components.
using Components = std::size_t;
constexpr Components kComparison = 0;

using TypeNames = std::array<std::string_view, 4>;
constexpr TypeNames kGlslTypes{"float", "vec2", "vec3", "vec4"};
constexpr TypeNames kHlslTypes{"float", "float2", "float3", "float4"};
constexpr TypeNames kWgslTypes{"f32", "vec2f", "vec3f", "vec4f"};

struct BuiltInFunction {
  std::string_view name;  // in GLSL and WGSL
  std::string_view hlsl = name;
  bool givesNumber = false;  // even for vectors
};
constexpr auto kBuiltInFunctions = std::to_array<BuiltInFunction>({
    {"abs"},
    {"clamp"},
    {"dot", "dot", true},
    {"exp"},
    {"fract", "frac"},
    {"length", "length", true},
    {"log"},
    {"max"},
    {"min"},
    {"mix", "lerp"},
    {"normalize"},
    {"pow"},
    {"smoothstep"},
    {"step"},
});

struct Expression {
  std::string text;
  Components size = 1;
  std::string repeated;  // for a vector like vec3(x): x
};

std::string withCommas(const std::vector<Expression>& list) {
  std::string text;
  for (const Expression& it : list) append(text, {text.empty() ? "" : ", ", it.text});
  return text;
}

// Breaks a function's first line between two parameters, if it is too long.
std::string wrapped(std::string line) {
  constexpr std::size_t kWidth = 100;
  if (line.size() <= kWidth) return line;
  return line.replace(line.rfind(", ", kWidth - 1), 2,
                      ",\n" + std::string(line.find('(') + 1, ' '));
}

// NOLINTBEGIN(misc-no-recursion): expressions nest.
class ShaderTranslator {
 public:
  explicit ShaderTranslator(bool toWgsl) : wgsl_(toWgsl) {}

  std::string read(std::string_view glsl) {
    rest_ = glsl;
    std::string code;
    while (!rest_.empty()) {
      const std::size_t indent = std::min(rest_.find_first_not_of(' '), rest_.size());
      const std::string_view next = rest_.substr(indent);
      if (next.starts_with("//") || next.starts_with('\n') || next.empty()) {
        const std::string_view comment = takeUpTo(rest_, '\n');
        // What it says about GLSL's own variables does not hold here.
        if (!contains(comment, "gl_")) append(code, {comment, "\n"});
        continue;
      }
      rest_ = next;
      code.append(indent, ' ').append(inFunction_ ? statement() : definition());
      if (!rest_.empty()) expect("\n");
      code += '\n';
    }
    if (inFunction_) fail();
    return code;
  }

 private:
  struct Name {
    std::string_view text;
    Components size;
    bool isVariable = false;
  };

  [[noreturn]] void fail() const {
    failOn(wgsl_ ? "Cannot translate to WGSL" : "Cannot translate to HLSL", rest_.substr(0, 60));
  }

  bool take(const char* token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(std::strlen(token));
    return true;
  }

  void expect(const char* token) {
    if (!take(token)) fail();
  }

  std::string_view word() {
    const std::string_view text = leadingWord(rest_);
    if (text.empty()) fail();
    rest_.remove_prefix(text.size());
    return text;
  }

  // 0 if it is none.
  static Components sizeOfType(std::string_view name) {
    const auto found = std::find(kGlslTypes.begin(), kGlslTypes.end(), name);
    return found == kGlslTypes.end() ? 0 : static_cast<Components>(found - kGlslTypes.begin()) + 1;
  }

  [[nodiscard]] std::string_view typeName(Components size) const {
    return (wgsl_ ? kWgslTypes : kHlslTypes)[size - 1];
  }

  [[nodiscard]] const Name& lookUp(std::string_view text) const {
    const auto found = std::find_if(names_.rbegin(), names_.rend(),
                                    [&](const Name& it) { return it.text == text; });
    if (found == names_.rend()) failOn("Cannot translate an unknown name", text);
    return *found;
  }

  // A type and a name.
  Name declared() {
    const Components size = sizeOfType(word());
    if (size == 0) fail();
    expect(" ");
    return {word(), size};
  }

  [[nodiscard]] std::string withType(const Name& name) const {
    return wgsl_ ? join({name.text, ": ", typeName(name.size)})
                 : join({typeName(name.size), " ", name.text});
  }

  [[nodiscard]] Expression construct(Components size, const std::vector<Expression>& from) const {
    const Expression& first = from[0];
    if (from.size() > 1) return {join({typeName(size), "(", withCommas(from), ")"}), size};
    if (first.size > 1) fail();
    return {wgsl_ ? join({typeName(size), "(", first.text, ")"})
                  : join({"(", typeName(size), ")(", first.text, ")"}),
            size, first.text};
  }

  [[nodiscard]] Expression callBuiltIn(const BuiltInFunction& function,
                                       std::vector<Expression> arguments) const {
    Components size = 1;
    bool hasVector = false;
    for (const Expression& it : arguments) {
      size = std::max(size, it.size);
      hasVector = hasVector || (it.size > 1 && it.repeated.empty());
    }
    std::string_view name = wgsl_ ? function.name : function.hlsl;
    if (name == "clamp" && withCommas(arguments).ends_with(", 0.0, 1.0")) {
      name = "saturate";
      arguments.resize(1);
    }
    // Beside a vector HLSL takes a number anywhere, and WGSL only as the last argument of mix().
    for (Expression& it : arguments) {
      if (!wgsl_ && hasVector && !it.repeated.empty()) it.text = it.repeated;
      const bool isShare = name == "mix" && &it == &arguments.back();
      if (wgsl_ && it.size < size && !isShare) it = construct(size, {it});
    }
    return {join({name, "(", withCommas(arguments), ")"}), function.givesNumber ? 1 : size};
  }

  Expression call(std::string_view name) {
    std::vector<Expression> arguments;
    do {
      arguments.push_back(value());
    } while (take(", "));
    expect(")");
    if (sizeOfType(name) > 1) return construct(sizeOfType(name), arguments);
    for (const BuiltInFunction& function : kBuiltInFunctions) {
      if (function.name == name) return callBuiltIn(function, arguments);
    }
    return {join({name, "(", withCommas(arguments), ")"}), lookUp(name).size};
  }

  // Never a whole number, which would divide differently.
  Expression number() {
    std::string text(word());
    if (take(".")) append(text, {".", word()});
    if (text.ends_with('e')) {
      const std::string_view sign = rest_.substr(0, 1);
      if (!take("-")) expect("+");
      append(text, {sign, word()});
    }
    if (text.find_first_of(".e") == std::string::npos) fail();
    return {text};
  }

  Expression operand() {
    const std::string_view sign = take("-") ? "-" : "";
    Expression result;
    if (take("(")) {
      result = value();
      expect(")");
      result.text = join({"(", result.text, ")"});
    } else if (!rest_.empty() && std::isdigit(static_cast<unsigned char>(rest_[0])) != 0) {
      result = number();
    } else {
      const std::string_view name = word();
      result = take("(") ? call(name) : Expression{std::string(name), lookUp(name).size};
    }
    if (take(".")) {
      const std::string_view swizzle = word();
      if (!result.repeated.empty()) fail();
      result = {join({result.text, ".", swizzle}), swizzle.size()};
    }
    return sign.empty() ? result : Expression{join({sign, result.text}), result.size};
  }

  // Empty if none of them comes next.
  std::string_view takeAny(std::initializer_list<const char*> tokens) {
    for (const char* token : tokens) {
      if (take(token)) return token;
    }
    return {};
  }

  // All three languages bind these operators alike, so they stay as they are.
  Expression arithmetic() {
    Expression left = operand();
    for (;;) {
      const std::string_view symbol = takeAny({" + ", " - ", " * ", " / "});
      if (symbol.empty()) return left;
      const Expression right = operand();
      left = {join({left.text, symbol, right.text}), std::max(left.size, right.size)};
    }
  }

  Expression comparison() {
    Expression left = arithmetic();
    const std::string_view symbol = takeAny({" < ", " <= ", " > ", " >= "});
    if (symbol.empty()) return left;
    return {join({left.text, symbol, arithmetic().text}), kComparison};
  }

  Expression value() {
    Expression first = comparison();
    if (first.size != kComparison) return first;
    expect(" ? ");
    const Expression yes = value();
    expect(" : ");
    const Expression no = value();
    return {wgsl_ ? join({"select(", no.text, ", ", yes.text, ", ", first.text, ")"})
                  : join({first.text, " ? ", yes.text, " : ", no.text}),
            yes.size};
  }

  // What follows a name or `return`, to the end of the statement.
  std::string tail(const char* separator) {
    expect(separator);
    const Expression result = value();
    expect(";");
    return join({separator, result.text, ";"});
  }

  std::string statement() {
    if (take("}")) {
      inFunction_ = false;
      names_.resize(globals_);
      return "}";
    }
    if (rest_.starts_with("return ")) return tail("return ");
    if (take("if (")) {
      const std::string condition = comparison().text;
      expect(") ");
      const std::string then = tail("return ");
      return wgsl_ ? join({"if ", condition, " { ", then, " }"})
                   : join({"if (", condition, ") ", then});
    }
    if (sizeOfType(leadingWord(rest_)) == 0) {
      const std::string_view name = word();
      // WGSL's parameters cannot change.
      if (!lookUp(name).isVariable) fail();
      return join({name, tail(" = ")});
    }
    Name name = declared();
    const std::string assignment = tail(" = ");
    name.isVariable = contains(rest_.substr(0, rest_.find("\n}")), join({"  ", name.text, " = "}));
    names_.push_back(name);
    if (!wgsl_) return withType(name) + assignment;
    return join({name.isVariable ? "var " : "let ", name.text, assignment});
  }

  // A constant, or the first line of a function.
  std::string definition() {
    const bool isConstant = take("const ");
    const Name name = declared();
    names_.push_back(name);
    globals_ = names_.size();
    if (isConstant) {
      return (wgsl_ ? join({"const ", name.text}) : "static const " + withType(name)) + tail(" = ");
    }
    expect("(");
    std::vector<Expression> parameters;
    do {
      while (take(" ") || take("\n")) continue;
      parameters.push_back({withType(names_.emplace_back(declared()))});
    } while (take(","));
    expect(") {");
    inFunction_ = true;
    const std::string list = join({"(", withCommas(parameters), ")"});
    return wrapped(wgsl_ ? join({"fn ", name.text, list, " -> ", typeName(name.size), " {"})
                         : join({withType(name), list, " {"}));
  }

  std::string_view rest_;
  bool wgsl_;
  bool inFunction_ = false;
  std::vector<Name> names_;  // in scope
  std::size_t globals_ = 0;  // how many of them are
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::string translate(std::string_view glsl, ShadingLanguage language, std::string_view earlier) {
  if (language == ShadingLanguage::Glsl) return std::string(glsl);
  ShaderTranslator translator(language == ShadingLanguage::Wgsl);
  translator.read(earlier);
  std::string code = translator.read(glsl);
  if (!glsl.ends_with('\n') && !code.empty()) code.pop_back();
  return code;
}

}  // namespace foglab
