#include "import/reading.h"

#include <algorithm>

#include "import/colours.h"
#include "text/format.h"
#include "text/parse.h"
#include "text/source.h"

namespace foglab {
namespace {

class FogReader {
 public:
  FogReader(const Source& source, const Syntax& syntax, Names& names, bool hasSign)
      : source_(source), syntax_(syntax), names_(names), isNamed_(hasSign) {
    startFog();
  }

  void read(const Fact& fact) {
    fact_ = &fact;
    if (fact.meaning == Meaning::Defaults) return readDefaults();
    if (fact.meaning == Meaning::Cleared) return readCleared();
    if (next_ != nullptr || fact.meaning == Meaning::NewFog) startFog();
    names_.takeRemarks();
    switch (fact.meaning) {
      case Meaning::NewFog:
        readNewFog();
        break;
      case Meaning::Parameter:
        cannotRead(": these are not the arguments that it takes, or not all are known.");
        break;
      case Meaning::Change:
      case Meaning::Unknown:
        say("Cannot follow " + cite(source_, fact) + ", which may change the fog.");
        break;
      case Meaning::Enabled:
      case Meaning::Allowed:
        readSwitch();
        break;
      case Meaning::Undrawable:
      case Meaning::FromSky:
        readEffect();
        break;
      default:
        set();
    }
    for (std::string& remark : names_.takeRemarks()) say(std::move(remark));
  }

  Reading finish() {
    // Such as a constructor that a minifier has renamed.
    if (unreadFog_ != nullptr && (reading_.evidence != Evidence::Fog || isReplaced_)) {
      fact_ = unreadFog_;
      cannotRead();
    }
    const bool hasValues = reading_.has(Meaning::Near) || reading_.has(Meaning::Far) ||
                           reading_.has(Meaning::Density) || reading_.has(Meaning::Colour);
    // Nothing but defaults would be shown, or an unknown formula.
    const bool isUnread = syntax_.isMade && reading_.evidence != Evidence::SwitchedOff &&
                          (reading_.fog.curve == Curve::Off || (hasFault_ && !hasValues));
    if (!isNamed_ || isUnread) {
      reading_.evidence = hasFault_ ? Evidence::Unreadable : Evidence::None;
    }
    if (isForbidden_) reading_.isOn = false;
    return std::move(reading_);
  }

 private:
  [[nodiscard]] const Statement& statement() const { return *fact_->statement; }
  [[nodiscard]] const Value& value() const { return fact_->value; }

  void say(std::string message) {
    auto& messages = reading_.messages;
    if (std::find(messages.begin(), messages.end(), message) == messages.end()) {
      messages.push_back(std::move(message));
    }
  }

  void startFog() {
    const Reading before = std::move(reading_);
    reading_ = {.evidence = before.evidence,
                .start = before.start,
                .colour = syntax_.colour,
                .skyAffect = syntax_.skyAffect};
    reading_.fog = {.curve = syntax_.curve,
                    .near = syntax_.near,
                    .far = syntax_.far,
                    .density = syntax_.density};
    if (next_ != nullptr && next_->last.kind == Token::String) {
      reading_.resourceStart = next_->start;
      reading_.resourceEnd = source_.size;
    }
    if (before.evidence == Evidence::Fog) reading_.laterLine = statement().last.line;
    next_ = nullptr;
    adjusted_ = 0;
    hasFault_ = isForbidden_ = isReplaced_ = false;
  }

  // A new Environment counts only once it is given fog.
  void readDefaults() {
    if (reading_.isResource() && next_ == nullptr) reading_.resourceEnd = statement().start;
    next_ = &statement();
  }

  void give(Evidence evidence) {
    const bool names = statement().pattern->options.namesEngine;
    if (evidence == Evidence::Unreadable) {
      if (!names && !isNamed_) return;
      hasFault_ = true;
    } else {
      isNamed_ = isNamed_ || names;
    }
    if (reading_.line == 0) {
      reading_.line = statement().pattern->options.looksUp ? value().line : statement().last.line;
    }
    if (evidence < reading_.evidence) return;
    reading_.evidence = evidence;
    reading_.start = statement().start;
  }

  void cannotRead(const char* why = ": the text alone does not tell its value.") {
    // A statement whose value is missing is quoted itself.
    const bool missing = value().end <= value().start;
    say("Cannot read " +
        (missing ? cite(source_, *fact_)
                 : cite(source_, value().start, value().end, value().line)) +
        why);
    give(Evidence::Unreadable);
  }

  void setSwitch(bool on) {
    reading_.isOn = reading_.isOn || on;
    reading_.offLine = on ? 0 : statement().last.line;
    give(on ? Evidence::Fog : Evidence::SwitchedOff);
  }

  void readSwitch() {
    reading_.tried |= Reading::bitOf(fact_->meaning);
    const std::optional<float> number = numberIn(value(), names_);
    if (!number) return cannotRead();
    if (fact_->meaning == Meaning::Allowed) isForbidden_ = number == 0.0F;
    if (fact_->meaning == Meaning::Enabled || isForbidden_) setSwitch(number != 0.0F);
    if (isForbidden_) reading_.offLine = statement().last.line;
  }

  void readEffect() {
    std::optional<float> number = numberIn(value(), names_);
    if (fact_->meaning == Meaning::FromSky) {
      // Our own export asks whether there is a sky.
      if (source_.slice(value().start, value().end).ends_with("Environment.BG_SKY else 0.0")) {
        number = 1;
        names_.takeRemarks();
      }
      reading_.fog.from = number == 1.0F ? FogFrom::Sky : FogFrom::Colour;
      if (number == 1.0F) return;
    }
    if (number == 0.0F) return;
    say("The lab cannot draw " + cite(source_, *fact_) + ", so it is left out.");
    const std::string name = source_.slice(statement().start, statement().last.start);
    reading_.leaveOut(lastWord(name.substr(0, name.find_last_not_of(" \t") + 1)));
    give(Evidence::Unreadable);
  }

  float& numberSetBy(Meaning meaning) {
    Fog& fog = reading_.fog;
    switch (meaning) {
      case Meaning::Near:
        return fog.near;
      case Meaning::Far:
        return fog.far;
      case Meaning::Ease:
        return fog.ease;
      case Meaning::Glow:
        return fog.glow;
      case Meaning::Energy:
        return reading_.energy;
      case Meaning::SkyAffect:
        return reading_.skyAffect;
      default:
        return fog.density;
    }
  }

  bool setColour() {
    const auto colour = colourIn(value(), syntax_, names_);
    if (!colour) return false;
    reading_.colour = *colour;
    if (syntax_.alphaIsOpacity) {
      const Value call = names_.follow(value());
      const float alpha = call.items.size() == 4 ? numberIn(call.items[3], names_).value_or(1) : 1;
      reading_.fog.density = call.text == "Color8" && call.items.size() == 4 ? alpha / 255 : alpha;
      reading_.given |= Reading::bitOf(Meaning::Density);
    }
    return true;
  }

  // Whether a block or a function lies between the fog's last statement and this one.
  [[nodiscard]] bool mayRunLater() const {
    if (statement().start - reading_.start > 2000) return true;
    const std::string between = source_.slice(reading_.start, statement().start);
    return between.find_first_of("{}") != std::string::npos || contains(between, "=>");
  }

  void set() {
    const Meaning meaning = fact_->meaning;
    // The editors write null for what was never set.
    if (isAmong(value().text, "null undefined") && meaning != Meaning::Mode) return;
    const std::uint32_t bit = Reading::bitOf(meaning);
    reading_.tried |= bit;
    if (meaning == Meaning::Mode) {
      const auto curve = spelledBy(value(), syntax_.modes, names_);
      if (!curve) return cannotRead();
      if (curve == Curve::Off) return setSwitch(false);
      setMode(*curve);
    } else if (meaning == Meaning::Colour) {
      if (!setColour()) return cannotRead();
    } else {
      const auto number = numberIn(value(), names_);
      if (!number) return cannotRead();
      numberSetBy(meaning) = *number;
    }
    // One change to a fog that was just made only adjusts it.
    if ((adjusted_ & bit) != 0 || (reading_.has(meaning) && !fact_->isMember && mayRunLater())) {
      reading_.laterLine = statement().last.line;
    }
    if (!fact_->isMember) adjusted_ |= bit;
    reading_.given |= bit;
    if (statement().followsDropped && statement().pattern->meaning == Meaning::Parameter) {
      say(format("Only the last %zu calls of each glFog function are read.", kKeptOfAKind).get());
    }
    if (meaning > Meaning::Ease) return;
    give(reading_.fog.curve == Curve::Off ? Evidence::Numbers : Evidence::Fog);
  }

  void setMode(Curve curve) {
    if (syntax_.densityAfterMode != nullptr) {
      if (reading_.has(Meaning::Density)) {
        say(format("The mode on line %u resets the density that was set before it.",
                   statement().last.line)
                .get());
      }
      reading_.fog.density = syntax_.densityAfterMode(reading_.fog.curve, curve);
      reading_.given &= ~Reading::bitOf(Meaning::Density);
      adjusted_ &= ~Reading::bitOf(Meaning::Density);
    }
    reading_.fog.curve = curve;
    if (syntax_.hasSwitch || isForbidden_) return;
    reading_.isOn = true;
    reading_.offLine = 0;
  }

  void readNewFog() {
    reading_.line = statement().last.line;
    const std::optional<Curve> curve = spelledBy(value(), syntax_.modes, names_);
    if (!curve) {
      // Its members may tell its kind.
      if (syntax_.isMade && !isCalled(names_.follow(value()), "fog")) cannotRead();
      return;
    }
    setMode(*curve);
    reading_.given |= Reading::bitOf(Meaning::Mode);
    if (value().text == "linear") reading_.colour = {0, 0, 0};  // A-Frame's default
    give(Evidence::Fog);
  }

  void readCleared() {
    if (isCalled(value(), "null undefined 0")) return setSwitch(false);
    unreadFog_ = fact_;
    // A name may well stand for the fog that was read, but a call gives another.
    isReplaced_ = value().kind == Value::List && !isCalled(value(), "Fog FogExp2");
  }

  const Source& source_;
  const Syntax& syntax_;
  Names& names_;
  const Fact* fact_ = nullptr;
  const Fact* unreadFog_ = nullptr;
  const Statement* next_ = nullptr;  // starts another fog, once that is given a value
  Reading reading_;
  std::uint32_t adjusted_ = 0;  // bits by Meaning: set by a statement of its own
  bool isNamed_;
  bool hasFault_ = false;
  bool isForbidden_ = false;
  bool isReplaced_ = false;
};

// What changes a fog above the line that makes it is in a function, which runs at another time.
void deferEarlyChanges(std::vector<Fact>& facts) {
  const auto makes = [](const Fact& fact) { return fact.meaning == Meaning::NewFog; };
  const auto made = std::find_if(facts.begin(), facts.end(), makes);
  if (made == facts.end()) return;
  const auto isCleared = [](const Fact& fact) { return fact.meaning == Meaning::Cleared; };
  const auto changes = std::stable_partition(facts.begin(), made, isCleared);
  std::for_each(changes, made, [](Fact& fact) { fact.meaning = Meaning::Change; });
  std::rotate(changes, made, facts.end());
}

}  // namespace

Reading readFog(const Source& source, const Syntax& syntax, std::span<const Statement> statements,
                Names& names) {
  names.takeRemarks();
  std::vector<Fact> facts = factsIn(source, statements, names, Meaning::Mode, Meaning::Parameter);
  if (syntax.isMade) deferEarlyChanges(facts);
  const std::vector<std::string> remarks = names.takeRemarks();
  FogReader reader(source, syntax, names, hasStatement(statements, Meaning::Sign));
  for (const Fact& fact : facts) reader.read(fact);
  Reading reading = reader.finish();
  reading.messages.insert(reading.messages.end(), remarks.begin(), remarks.end());
  return reading;
}

}  // namespace foglab
