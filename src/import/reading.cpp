#include "import/reading.h"

#include <array>

#include "import/colours.h"
#include "text/format.h"
#include "text/parse.h"

namespace foglab {
namespace {

// "type: linear; color: #aaa" as an object of strings.
Value styleAsObject(const Value& style) {
  Value object = style.copy();
  object.kind = Value::List;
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

class StatementReader {
 public:
  StatementReader(const Source& source, const Syntax& syntax, Names& names)
      : source_(source), syntax_(syntax), names_(names) {
    startFog();
  }

  void read(const Statement& statement) {
    statement_ = &statement;
    const Meaning meaning = statement.pattern->meaning;
    const Hash last = statement.last.hash;
    if (meaning >= Meaning::Nothing) return;
    if (meaning == Meaning::Defaults) {
      nextIsSceneFile_ = last != ')';
      nextStartsFog_ = true;
      nextBackground_.reset();
      return;
    }
    if (meaning == Meaning::On || meaning == Meaning::Off) return setSwitch(meaning == Meaning::On);

    Form form = last == '(' ? Form::Arguments : Form::Assigned;
    if (statement.last.kind == Token::Word) form = Form::Attributes;
    const Value value = readValue(source_, statement.last, form);
    if (meaning == Meaning::Parameter) {
      readParameter(value);
    } else if (meaning == Meaning::RangeFog || meaning == Meaning::DensityFog) {
      readWholeFog(meaning == Meaning::RangeFog ? Curve::Smoothstep : Curve::Exp2, value, form);
    } else if (meaning == Meaning::StyleFog) {
      readStyle(value);
    } else if (meaning == Meaning::Cleared) {
      readCleared(value);
    } else if (last != '.' || changesItsObject(value)) {
      set(meaning, value);
    }
  }

  Reading finish() {
    // Such as a constructor that a minifier has renamed.
    if (reading_.evidence != Evidence::Fog && unreadFog_.end != 0) cannotRead(unreadFog_);
    return std::move(reading_);
  }

 private:
  [[nodiscard]] bool changesItsObject(const Value& call) const {
    const std::string text = source_.slice(call.start, call.end);
    for (const char* reads : {"get", "to", "as", "clone", "equals"}) {
      if (text.starts_with(reads)) return false;
    }
    return call.kind == Value::List;
  }

  // The background belongs to the scene in three.js, and to the Environment in Godot.
  void startFog() {
    const Reading before = std::move(reading_);
    reading_ = {.evidence = before.evidence, .start = before.start, .colour = syntax_.colour};
    reading_.fog = {.curve = syntax_.curve,
                    .near = syntax_.near,
                    .far = syntax_.far,
                    .density = syntax_.density};
    reading_.background = nextStartsFog_ ? nextBackground_ : before.background;
    reading_.inSceneFile = nextIsSceneFile_;
    if (before.evidence == Evidence::Fog) reading_.laterLine = statement_->last.line;
    nextStartsFog_ = false;
  }

  void give(Evidence evidence) {
    if (!statement_->pattern->namesEngine || evidence < reading_.evidence) return;
    reading_.evidence = evidence;
    reading_.start = statement_->start;
    if (reading_.line == 0) reading_.line = statement_->last.line;
  }

  void cannotRead(const Value& value) {
    // A statement whose value is missing is quoted itself.
    const bool missing = value.end <= value.start;
    reading_.messages.push_back(
        "Cannot read " +
        (missing ? cite(source_, statement_->start, statement_->last.end, statement_->last.line)
                 : cite(source_, value.start, value.end, value.line)) +
        ": only plain values count, and names that the text gives one.");
    give(Evidence::Unreadable);
  }

  void cannotDraw(const Value& value) {
    reading_.messages.push_back("The lab cannot draw " +
                                cite(source_, statement_->start, value.end, statement_->last.line) +
                                ", so it is left out.");
    give(Evidence::Unreadable);
  }

  void setSwitch(bool on) {
    if (on) reading_.given |= Reading::bitOf(Meaning::On);
    reading_.offLine = on ? 0 : statement_->last.line;
    give(on ? Evidence::Fog : Evidence::SwitchedOff);
  }

  [[nodiscard]] std::optional<Curve> modeNamed(std::string_view name) const {
    for (const ModeName& mode : syntax_.modes) {
      if (isAmong(name, mode.names)) return mode.curve;
    }
    return std::nullopt;
  }

  std::optional<Curve> modeIn(const Value& value) {
    if (const auto curve = modeNamed(lastWord(value.text))) return curve;
    const Value plain = names_.follow(value);
    return modeNamed(plain.kind == Value::Number ? format("%g", plain.number).get()
                                                 : lastWord(plain.text));
  }

  float* numberSetBy(Meaning meaning) {
    Fog& fog = reading_.fog;
    switch (meaning) {
      case Meaning::Near:
        return &fog.near;
      case Meaning::Far:
        return &fog.far;
      case Meaning::Density:
        return &fog.density;
      case Meaning::Ease:
        return &fog.ease;
      case Meaning::Glow:
        return &fog.glow;
      case Meaning::Energy:
        return &reading_.energy;
      case Meaning::BackgroundFog:
        return &reading_.backgroundFog;
      default:
        return nullptr;
    }
  }

  // These are no part of the fog's numbers.
  void setOption(Meaning meaning, const Value& value) {
    std::optional<float> number = numberIn(value, names_);
    if (meaning == Meaning::Undrawable) {
      if (number != 0.0F) cannotDraw(value);
    } else if (meaning == Meaning::FromSky) {
      // Our own export asks whether there is a sky.
      if (source_.slice(value.start, value.end).ends_with("Environment.BG_SKY else 0.0")) {
        number = 1;
      }
      reading_.fog.from = number == 1.0F ? FogFrom::Sky : FogFrom::Colour;
      if (number != 1.0F && number != 0.0F) cannotDraw(value);
    } else if (number) {
      if (number == 0.0F) reading_.given |= Reading::bitOf(Meaning::Off);
      setSwitch(number != 0.0F);
    } else {
      cannotRead(value);
    }
  }

  void set(Meaning meaning, const Value& value) {
    if (meaning == Meaning::Background) {
      // It may as well be a texture, which is no fault.
      (nextStartsFog_ ? nextBackground_ : reading_.background) = colourIn(value, syntax_, names_);
      return;
    }
    if (nextStartsFog_) startFog();
    if (meaning == Meaning::Enabled || meaning == Meaning::Undrawable ||
        meaning == Meaning::FromSky) {
      return setOption(meaning, value);
    }
    const std::uint32_t bit = Reading::bitOf(meaning);
    reading_.tried |= bit;
    if (meaning == Meaning::Mode) {
      const auto curve = modeIn(value);
      if (!curve) return cannotRead(value);
      if (curve == Curve::Off) return setSwitch(false);
      setMode(*curve);
    } else if (meaning == Meaning::Colour) {
      const auto colour = colourIn(value, syntax_, names_);
      if (!colour) return cannotRead(value);
      reading_.colour = *colour;
    } else {
      const auto number = numberIn(value, names_);
      if (!number) return cannotRead(value);
      *numberSetBy(meaning) = *number;
    }
    if (reading_.has(meaning) && !isWhole_) reading_.laterLine = statement_->last.line;
    reading_.given |= bit;
    give(Evidence::Fog);
  }

  void setMode(Curve curve) {
    if (syntax_.densityAfterMode != nullptr) {
      if (reading_.has(Meaning::Density)) {
        reading_.messages.emplace_back(
            format("The mode on line %u resets the density that was set before it.",
                   statement_->last.line)
                .get());
      }
      reading_.fog.density = syntax_.densityAfterMode(reading_.fog.curve, curve);
      reading_.given &= ~Reading::bitOf(Meaning::Density);
    }
    reading_.fog.curve = curve;
    if (!syntax_.hasSwitch) reading_.offLine = 0;
  }

  void readParameter(const Value& call) {
    if (statement_->followsDropped && reading_.messages.empty()) {
      reading_.messages.emplace_back(
          format("Only the last %zu calls of each glFog function are read.", kKeptOfAKind).get());
    }
    if (call.kind != Value::List || call.items.size() < 2) return cannotRead(call);
    const std::string_view name = lastWord(call.items[0].text);
    for (const Pattern& parameter : syntax_.parameters) {
      if (name == parameter.text) return set(parameter.meaning, call.items[1]);
    }
    // Anything else is the function's own declaration, or a wrapper's.
    if (name.starts_with("GL_FOG")) cannotDraw(call);
  }

  void startWholeFog(Curve curve) {
    startFog();
    reading_.fog.curve = curve;
    reading_.given |= Reading::bitOf(Meaning::Mode);
    isWhole_ = true;
  }

  void setMembers(const Value& object) {
    static constexpr auto kMembers = std::to_array<Pattern>({{"type", Meaning::Mode},
                                                             {"color", Meaning::Colour},
                                                             {"near", Meaning::Near},
                                                             {"far", Meaning::Far},
                                                             {"density", Meaning::Density}});
    for (const Value& item : object.items) {
      if (item.key.empty()) cannotRead(item);
      for (const Pattern& member : kMembers) {
        if (item.key == member.text) set(member.meaning, item);
      }
    }
  }

  void setArguments(const Value& value, Curve curve) {
    const Value list = names_.follow(value);
    const std::size_t most = curve == Curve::Exp2 ? 2 : 3;
    // One too many is what a decimal comma gives.
    if (list.kind != Value::List || list.items.size() > most) return cannotRead(value);
    for (std::size_t i = 0; i < list.items.size(); ++i) {
      constexpr std::array kOrder{Meaning::Colour, Meaning::Near, Meaning::Far};
      if (list.items[i].text == "undefined") continue;
      set(most == 2 && i == 1 ? Meaning::Density : kOrder[i], list.items[i]);
    }
  }

  void readWholeFog(Curve curve, const Value& value, Form form) {
    // `i < fog` is no tag.
    if (form == Form::Attributes && (value.items.empty() || value.items[0].key.empty())) return;
    startWholeFog(curve);
    if (form == Form::Arguments) {
      setArguments(value, curve);
    } else {
      if (const Value* arguments = value.member("args")) setArguments(*arguments, curve);
      setMembers(value);
    }
    if (reading_.messages.empty()) give(Evidence::Fog);
    reading_.line = statement_->last.line;
  }

  void readStyle(const Value& value) {
    // An attribute is followed by others, so it does not end as a statement does.
    const bool isAttribute = statement_->last.hash == '=';
    Value style =
        isAttribute ? readValue(source_, statement_->last, Form::Attribute) : names_.follow(value);
    if (style.kind == Value::String) {
      style = styleAsObject(style);
    } else if (isAttribute) {
      return;
    }
    if (style.kind != Value::List || style.items.empty()) {
      if (!isAttribute) cannotRead(value);
      return;
    }
    startWholeFog(Curve::Smoothstep);
    reading_.colour = {0, 0, 0};
    setMembers(style);
  }

  void readCleared(const Value& value) {
    if (isAmong(value.text, "null undefined") ||
        (value.kind == Value::Number && value.number == 0)) {
      setSwitch(false);
    } else {
      unreadFog_ = value.copy();
    }
  }

  const Source& source_;
  const Syntax& syntax_;
  Names& names_;
  const Statement* statement_ = nullptr;
  Reading reading_;
  Value unreadFog_;
  bool isWhole_ = false;  // it came from a constructor, so a later value only adjusts it
  // A new Environment counts only once it is given fog.
  bool nextStartsFog_ = false;
  bool nextIsSceneFile_ = false;
  std::optional<glm::vec3> nextBackground_;
};

}  // namespace

std::string cite(const Source& source, std::uint32_t start, std::uint32_t end, std::uint32_t line) {
  std::string text;
  for (const char c : source.slice(start, std::min(end, start + 400))) {
    const bool space = c == ' ' || c == '\t' || c == '\r' || c == '\n';
    if (!space || (!text.empty() && text.back() != ' ')) text += space ? ' ' : c;
  }
  return quote(text) + format(" on line %u", line).get();
}

Reading readStatements(const Source& source, const Syntax& syntax,
                       std::span<const Statement> statements, Names& names) {
  StatementReader reader(source, syntax, names);
  for (const Statement& statement : statements) {
    if (statement.syntax == &syntax) reader.read(statement);
  }
  return reader.finish();
}

}  // namespace foglab
