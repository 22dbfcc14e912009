#include "import/facts.h"

#include <algorithm>

#include "import/colours.h"
#include "import/tags.h"
#include "text/format.h"
#include "text/parse.h"

namespace foglab {
namespace {

// What stands between the statement's last token and the start of its line or clause.
std::string leadUpTo(const Source& source, const Statement& statement) {
  const std::uint32_t end = statement.last.start;
  const std::string text = source.slice(end - std::min(end, 100U), end);
  return text.substr(text.find_last_of("\n\r;{,") + 1);
}

// `scriptFrom` is where bare names at the margin stop being an engine's.
bool isAboutSomethingElse(const Source& source, const Statement& statement, bool isScript,
                          std::uint32_t scriptFrom) {
  if (!statement.isProperty) return false;
  const std::string leadUp = leadUpTo(source, statement);
  const std::string path = normalise(leadUp);
  if (path.find_first_of(".>") == std::string::npos) {
    const bool isIndented = leadUp.starts_with('\t') || leadUp.starts_with(' ');
    return (isScript && isIndented) ||
           (statement.start > scriptFrom && statement.pattern->meaning < Meaning::Tone);
  }
  if ((path.starts_with("this.") || path.starts_with("self.")) && path.rfind('.') == 4) return true;
  const char* owner = statement.pattern->options.owner;
  return owner != nullptr &&
         (path.find(owner) == std::string::npos || path.find("shadow") != std::string::npos);
}

class FactReader {
 public:
  FactReader(const Source& source, Names& names) : source_(source), names_(names) {}

  void read(const Statement& statement) {
    statement_ = &statement;
    const Meaning meaning = statement.pattern->meaning;
    const PatternOptions& options = statement.pattern->options;
    if (options.looksUp) return lookUp(meaning);
    if (options.implied != nullptr && options.members.empty()) {
      return add(meaning, implied(options.implied));
    }
    Value value = valueAfter();
    if (statement.last.hash == '.') return readMethod(meaning, std::move(value));
    if (meaning == Meaning::Parameter) return readParameter(value);
    if (options.members.empty()) return add(meaning, std::move(value));
    if (meaning == Meaning::NewFog && !makesFog(value)) return;
    add(meaning, options.implied != nullptr ? implied(options.implied) : value.copy());
    readMembers(value, "");
  }

  std::vector<Fact> facts;

 private:
  void add(Meaning meaning, Value value, bool isMember = false) {
    if (statement_->isDoubtful) meaning = Meaning::Change;
    const int rank = statement_->pattern->options.rank;
    facts.push_back(
        {meaning, std::move(value), statement_, isMember ? std::max(rank, 0) : rank, isMember});
  }

  [[nodiscard]] Value implied(const char* text) const {
    const Token& last = statement_->last;
    return {.kind = Value::String,
            .text = text,
            .start = statement_->start,
            .end = last.end,
            .line = last.line};
  }

  [[nodiscard]] Value valueAfter() const {
    const Token& last = statement_->last;
    if (statement_->isTag) return readAttributes(source_, last);
    if (last.hash == '(' || last.hash == '{') {
      Value list = readValue(source_, last, Form::Arguments);
      const bool isSetter = statement_->pattern->options.members.empty() && list.items.size() == 1;
      return isSetter ? std::move(list.items[0]) : std::move(list);
    }
    // An attribute is followed by others, so it does not end as a statement does.
    Value attribute = readValue(source_, last, Form::Attribute);
    const bool isAttribute = last.hash == '=' && !last.spaced && attribute.kind == Value::String &&
                             statement_->pattern->meaning == Meaning::NewFog;
    return isAttribute ? std::move(attribute) : readValue(source_, last, Form::Assigned);
  }

  void lookUp(Meaning meaning) {
    const auto isDone = [&](const Fact& fact) { return fact.meaning == meaning; };
    if (std::any_of(facts.begin(), facts.end(), isDone)) return;
    Value value = names_.valueOf(source_.slice(statement_->last.start, statement_->last.end));
    if (value.end != 0) add(meaning, std::move(value));
  }

  // After `color.`: a method that changes it, a channel that is set, or something that only reads.
  void readMethod(Meaning meaning, Value call) {
    Lexer lexer(source_, statement_->last, 200);
    std::array<Token, 3> tokens;
    for (Token& token : tokens) lexer.next(token);
    const std::string method = source_.slice(tokens[1].start, tokens[1].end);
    for (const char* reads : {"get", "to", "as", "clone", "equals", "is", "dispose"}) {
      if (method.starts_with(reads)) return;
    }
    // Godot's colours are values, which no method changes.
    const bool changes = tokens[2].hash == '(' && statement_->syntax->prefix == nullptr;
    if (changes) add(meaning, std::move(call));
    if (tokens[2].hash == '=' && meaning == Meaning::Colour) {
      add(Meaning::Change, readValue(source_, tokens[2], Form::Assigned));
    }
  }

  void readParameter(Value& call) {
    if (call.kind != Value::List || call.items.size() < 2) {
      return add(Meaning::Change, std::move(call));
    }
    for (const Member& member : statement_->pattern->options.members) {
      if (isCalled(call.items[0], member.paths)) return add(member.meaning, call.items[1].copy());
    }
    // Anything else is the function's own declaration, or a wrapper's.
    if (lastWord(call.items[0].text).starts_with("GL_FOG")) {
      add(Meaning::Undrawable, std::move(call));
    }
  }

  // `i < fog` is no tag, 0.5f is not JavaScript, and only a string after `fog=` is A-Frame's.
  [[nodiscard]] bool makesFog(const Value& value) const {
    if (statement_->isTag) {
      const auto hasValue = [](const Value& item) { return !item.key.empty() && item.number != 1; };
      return statement_->last.start - statement_->start < 5 &&
             std::any_of(value.items.begin(), value.items.end(), hasValue);
    }
    if (statement_->last.hash == '{') return value.member("type") != nullptr;
    if (statement_->last.hash == '(') {
      return std::none_of(value.items.begin(), value.items.end(), [&](const Value& item) {
        const std::string text = source_.slice(item.start, item.end);
        return item.kind == Value::Number && text.ends_with('f') && !text.starts_with("0x");
      });
    }
    if (statement_->last.hash != '=' || statement_->isProperty) return true;
    return value.kind == Value::String && !styleAsObject(value).items.empty();
  }

  [[nodiscard]] bool leadsToMember(const std::string& path) const {
    const auto members = statement_->pattern->options.members;
    return std::any_of(members.begin(), members.end(), [&](const Member& member) {
      return (std::string(" ") + member.paths).find(" " + path) != std::string::npos;
    });
  }

  bool readMember(const Value& item, const std::string& path) {
    bool isKnown = false;
    for (const Member& member : statement_->pattern->options.members) {
      if (!isAmong(path, member.paths)) continue;
      isKnown = true;
      if (member.implied == nullptr) {
        add(member.meaning, item.copy(), true);
      } else if (numberIn(item, names_) != 0.0F) {
        add(member.meaning, implied(member.implied), true);
      }
    }
    return isKnown;
  }

  // NOLINTNEXTLINE(misc-no-recursion): no deeper than the members' paths
  void readMembers(const Value& value, std::string path) {
    const bool isFog = statement_->pattern->meaning == Meaning::NewFog;
    Value list = names_.follow(value);
    if (list.kind == Value::String) list = styleAsObject(list);
    if (list.kind != Value::List) {
      if (isFog && !facts.back().isMember) add(Meaning::Parameter, value.copy(), true);
      return;
    }
    const std::string function = path + normalise(lastWord(list.text)) + ".";
    if (!list.text.empty() && leadsToMember(function)) path = function;
    const std::size_t before = facts.size();
    for (std::size_t i = 0; i < list.items.size(); ++i) {
      const Value& item = list.items[i];
      const bool isSpread = item.key.empty() && statement_->isTag && path.empty();
      std::string step = item.key.empty() && !isSpread ? std::to_string(i) : normalise(item.key);
      std::erase(step, '-');
      const bool isKnown = readMember(item, path + step);
      if (!isSpread && leadsToMember(path + step + ".")) {
        readMembers(item, path + step + ".");
      } else if (isFog && isSpread) {
        add(Meaning::Parameter, item.copy(), true);
      } else if (isFog && !isKnown && item.key.empty()) {
        // One too many is what a decimal comma gives.
        facts.erase(facts.begin() + static_cast<std::ptrdiff_t>(before), facts.end());
        return add(Meaning::Parameter, value.copy(), true);
      }
    }
  }

  const Source& source_;
  Names& names_;
  const Statement* statement_ = nullptr;
};

}  // namespace

bool hasStatement(std::span<const Statement> statements, Meaning meaning) {
  return std::any_of(statements.begin(), statements.end(),
                     [&](const Statement& it) { return it.pattern->meaning == meaning; });
}

std::vector<Statement> statementsOf(const Source& source, const Syntax& syntax,
                                    std::span<const Statement> statements) {
  std::vector<Statement> own;
  std::uint32_t scriptFrom = source.size;
  for (const Statement& statement : statements) {
    if (statement.syntax != &syntax) continue;
    own.push_back(statement);
    if (statement.pattern->meaning == Meaning::Nodes) scriptFrom = statement.start;
  }
  const bool isScript = hasStatement(own, Meaning::Script);
  std::erase_if(own, [&](const Statement& statement) {
    return isAboutSomethingElse(source, statement, isScript, scriptFrom);
  });

  constexpr int kLowest = -9;
  int sign = kLowest;
  int veto = kLowest;
  bool isNamed = false;
  for (const Statement& statement : own) {
    const auto& [text, meaning, options] = *statement.pattern;
    if (meaning == Meaning::Sign) sign = std::max(sign, options.rank);
    if (meaning == Meaning::Veto) veto = std::max(veto, options.rank);
    isNamed = isNamed || options.namesEngine || meaning == Meaning::Sign;
  }
  if (!isNamed || veto > sign) own.clear();
  return own;
}

std::vector<Fact> factsIn(const Source& source, std::span<const Statement> statements, Names& names,
                          Meaning first, Meaning last) {
  FactReader reader(source, names);
  for (const Statement& statement : statements) {
    const Meaning meaning = statement.pattern->meaning;
    if (meaning >= first && meaning <= last) reader.read(statement);
  }
  return std::move(reader.facts);
}

bool isCalled(const Value& value, const char* spellings) {
  if (value.kind == Value::Number) return isAmong(format("%g", value.number).get(), spellings);
  return !value.text.empty() && isAmong(lastWord(value.text), spellings);
}

std::string cite(const Source& source, std::uint32_t start, std::uint32_t end, std::uint32_t line) {
  std::string text;
  for (const char c : source.slice(start, std::min(end, start + 400))) {
    const bool space = c == ' ' || c == '\t' || c == '\r' || c == '\n';
    if (!space || (!text.empty() && text.back() != ' ')) text += space ? ' ' : c;
  }
  return quote(text) + format(" on line %u", line).get();
}

std::string cite(const Source& source, const Fact& fact) {
  const Statement& statement = *fact.statement;
  if (fact.isMember && fact.value.end > fact.value.start) {
    return cite(source, fact.value.start, fact.value.end, fact.value.line);
  }
  return cite(source, statement.start, std::max(fact.value.end, statement.last.end),
              statement.last.line);
}

}  // namespace foglab
