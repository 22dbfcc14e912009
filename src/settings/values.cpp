#include "settings/values.h"

#include <algorithm>
#include <cmath>

#include "text/format.h"
#include "text/parse.h"
#include "text/parse_colour.h"

namespace foglab {
namespace {

std::optional<double> parseToggle(std::string_view text) {
  if (text == "true" || text == "on" || text == "yes") return 1;
  if (text == "false" || text == "off" || text == "no") return 0;
  const auto number = parseNumber(text);
  return number && *number == std::floor(*number) ? number : std::nullopt;
}

// Our name for a curve as an engine spells it, or none.
std::string_view curveAlias(std::string_view text) {
  text.remove_prefix(text.find_last_of('.') + 1);
  for (const std::string_view prefix : {"gl_", "fogmode_", "fog_mode_", "fog_"}) {
    if (text.starts_with(prefix)) text.remove_prefix(prefix.size());
  }
  std::string word(text);
  std::erase_if(word, [](char c) { return c == ' ' || c == '+' || c == '-' || c == '_'; });
  if (isAmong(word, "exp exponential")) return "exp";
  if (isAmong(word, "exp2 exp² fogexp2 exponentialsquared expsquared")) return "exp2";
  if (word == "smooth") return "smoothstep";
  if (word == "none") return "off";
  return word == "linear" ? "linear" : "";
}

std::optional<double> parse(const Setting& setting, std::string_view text) {
  if (setting.unset != nullptr && text == setting.unset->name) return kUnset;
  switch (setting.kind) {
    case Kind::Number:
      return parseNumber(text);
    case Kind::Integer:
      if (const auto count = parseCount(text)) return std::round(*count);
      break;
    case Kind::Toggle:
      return parseToggle(text);
    case Kind::Colour:
      if (const auto colour = parseColour(text)) return colour->hex;
      break;
    case Kind::Choice:
      for (const std::string_view name : {text, curveAlias(text)}) {
        for (std::size_t i = 0; i < setting.choices.size(); ++i) {
          if (name == setting.choices.at(i).name) return i;
        }
      }
      break;
  }
  return std::nullopt;
}

std::optional<double> alphaOf(std::string_view text) {
  const auto colour = parseColour(normalise(text));
  return colour ? colour->alpha : std::nullopt;
}

std::string shortestNumber(const Setting& setting, double value) {
  // The field may be a float, so ask it whether the digits are enough.
  Settings scratch;
  for (int digits = 1; digits < 17 && !setting.derived; ++digits) {
    const ShortText text = formatNumber(value, digits);
    setting.field.set(scratch, parseNumber(text.get()).value_or(0));
    if (setting.field.get(scratch) == value) return text.get();
  }
  return formatNumber(value, setting.derived ? 4 : 17).get();
}

}  // namespace

std::optional<double> readValue(const Setting& setting, std::string_view text, Messages& messages) {
  const std::string clean = normalise(text);
  const std::string key = setting.key;
  const std::string_view bare = withoutPunctuation(clean);
  const auto value = parse(setting, bare);
  if (!value) {
    messages.push_back(key +
                       (clean.empty() ? ": no value was given" : ": cannot read " + quote(clean)) +
                       ", so it stays as it was. It takes " + describeValues(setting) + ".");
    return std::nullopt;
  }
  if (setting.id == Key::FogColour && bare.find("transparent") != std::string_view::npos) {
    messages.emplace_back(
        "fog: the fog cannot be transparent, so its colour stays as it was. Lower opacity to thin "
        "it, "
        "or set curve to off.");
    return std::nullopt;
  }
  if (setting.kind == Kind::Colour && setting.id != Key::FogColour &&
      alphaOf(text).value_or(1) < 1) {
    messages.push_back(key + ": it cannot be transparent, so the alpha of " + quote(clean) +
                       " is left out.");
  }
  if (setting.kind == Kind::Choice || setting.kind == Kind::Colour ||
      (setting.unset != nullptr && bare == setting.unset->name)) {
    return value;
  }
  // A whole number's comma can only group thousands, but its point leaves the same doubt.
  const bool whole = setting.kind == Kind::Integer;
  if (mayGroupThousands(bare, whole ? '.' : ',')) {
    messages.push_back(key + ": " + quote(clean) + " is read as " + formatNumber(*value, 6).get() +
                       ", with a decimal " + (whole ? "point" : "comma") +
                       ". Write thousands without one.");
  }
  const double clamped = std::clamp(*value, setting.limits.min, setting.limits.max);
  if (clamped != *value) {
    messages.push_back(key + ": " + quote(clean) + " is out of range, so it is set to " +
                       formatNumber(clamped, 6).get() + ".");
  }
  return clamped;
}

std::optional<double> readOpacity(const Setting& setting, std::string_view text) {
  return setting.id == Key::FogColour ? alphaOf(text) : std::nullopt;
}

std::string writeValue(const Setting& setting, const Settings& settings) {
  const double value = setting.field.get(settings);
  if (setting.kind == Kind::Choice || (setting.unset != nullptr && value == kUnset)) {
    return choiceAt(setting, value).name;
  }
  if (setting.kind == Kind::Colour) return format("%06x", static_cast<unsigned>(value)).get();
  return shortestNumber(setting, value == 0 ? 0 : value);
}

std::string describeValues(const Setting& setting) {
  if (setting.kind == Kind::Toggle) return "0 or 1";
  Messages words;
  if (setting.unset != nullptr) words.emplace_back(setting.unset->name);
  if (setting.kind == Kind::Colour) words.emplace_back("a hex colour such as cce6ff");
  for (std::size_t i = 0; setting.kind == Kind::Choice && i < setting.choices.size(); ++i) {
    words.emplace_back(setting.choices.at(i).name);
  }
  if (setting.kind == Kind::Number || setting.kind == Kind::Integer) {
    words.emplace_back(
        format("a %snumber from %s to %s", setting.kind == Kind::Integer ? "whole " : "",
               formatNumber(setting.limits.min, 6).get(), formatNumber(setting.limits.max, 6).get())
            .get());
  }
  return listOf(words, " or ");
}

const Choice& choiceAt(const Setting& setting, double value) {
  return value == kUnset ? *setting.unset : setting.choices.at(static_cast<std::size_t>(value));
}

}  // namespace foglab
