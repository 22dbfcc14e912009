#include "import/own_settings.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "colour/srgb.h"
#include "text/format.h"
#include "text/parse.h"
#include "text/parse_colour.h"
#include "text/source.h"

namespace foglab {
namespace {

// The setting that the maths calls lab_near, lab.near or fog.near. Empty for any other name.
std::string_view ownSettingIn(std::string_view name) {
  const bool isOurs = isAmong(name.substr(0, 4), "lab_ lab. fog.");
  return isOurs && leadingWord(name.substr(4)) == name.substr(4) ? name.substr(4) : "";
}

std::string inSnakeCase(std::string_view name) {
  std::string snake;
  for (const unsigned char c : name) {
    if (std::isupper(c) != 0) snake += '_';
    snake += static_cast<char>(std::tolower(c));
  }
  return snake;
}

// What is inside a call of one of these functions, if the code is that and no more.
std::optional<std::string_view> insideOwnCall(std::string_view code, std::string_view functions) {
  const std::string_view name = leadingWord(code);
  code.remove_prefix(name.size());
  if (name.empty() || !isAmong(name, functions) || !code.starts_with('(')) return std::nullopt;
  code.remove_prefix(1);
  const std::string_view inside = takeExpression(code, "");
  return code == ")" || code == ").toVar()" ? std::optional(inside) : std::nullopt;
}

std::optional<float> ownNumber(std::string_view code) {
  const auto number = contains(code, ",") ? std::nullopt : parseNumber(code);
  return number && std::abs(*number) < 1e30 ? std::optional<float>(*number) : std::nullopt;
}

std::optional<glm::vec3> ownVector(std::string_view code) {
  auto inside = insideOwnCall(code, "vec3 vec3f float3 half3 Vector3 Color");
  if (code.starts_with('[') && code.ends_with(']')) inside = code.substr(1, code.size() - 2);
  if (!inside) return std::nullopt;
  std::vector<float> parts;
  while (!inside->empty()) {
    const auto part = ownNumber(takeUpTo(*inside, ','));
    if (!part) return std::nullopt;
    parts.push_back(*part);
  }
  if (parts.size() == 1 && code.starts_with("vec3")) return glm::vec3(parts[0]);
  const bool hasAlpha = parts.size() == 4 && code.starts_with("Color");
  if (parts.size() != 3 && !hasAlpha) return std::nullopt;
  return glm::vec3(parts[0], parts[1], parts[2]);
}

std::optional<glm::vec3> ownColour(std::string_view code) {
  const auto inGodot = insideOwnCall(code, "Color");
  const std::string_view word = inGodot.value_or(code);
  if (!word.starts_with('\'') && !word.starts_with("0x")) return ownVector(code);
  const std::string spelled = normalise(withoutPunctuation(word));
  // Some of Godot's names are not those of CSS.
  if (inGodot && spelled.find_first_not_of("#0123456789abcdef") != std::string::npos) return {};
  if (word.starts_with("0x") && word.size() != 8) return std::nullopt;
  const auto typed = parseColour(spelled);
  return typed ? std::optional(toRgb({typed->hex})) : std::nullopt;
}

}  // namespace

OwnSettings::OwnSettings(const OwnText& text, OwnBlock block, std::vector<std::string>& messages)
    : text_(text), block_(block), messages_(messages) {
  if (block != OwnBlock::JavaScript) return;
  const std::string_view code = text.code();
  for (const std::size_t at : OwnText::placesOf("SETTINGS", code)) {
    std::string_view rest = code.substr(at);
    takeExpression(rest, "=;,");
    if (!rest.starts_with("={") || rest.data() > text.amountBody().data()) continue;
    rest.remove_prefix(2);
    settings_ = takeExpression(rest, "");
  }
}

std::vector<OwnSettings::Definition> OwnSettings::definitionsOf(std::string_view name) const {
  std::vector<Definition> found;
  const std::string_view setting = ownSettingIn(name);
  if (block_ == OwnBlock::JavaScript && !setting.empty()) {
    for (std::string_view rest = settings_; !rest.empty(); takeUpTo(rest, ',')) {
      const std::string_view whole = takeExpression(rest, ",");
      std::string_view value = whole;
      if (withoutPunctuation(takeUpTo(value, ':')) == setting) found.push_back({whole, value});
    }
    return found;
  }
  const std::string_view code = text_.code();
  const std::string spelled = block_ == OwnBlock::GdScript && !setting.empty()
                                  ? "var " + inSnakeCase(setting)
                                  : std::string(name);
  for (const std::size_t at : OwnText::placesOf(spelled, code)) {
    std::string_view rest = code.substr(at + spelled.size());
    if (rest.starts_with(':')) takeExpression(rest, "=;,");  // a type
    if (!rest.starts_with('=') || rest.starts_with("==")) continue;
    // A name that is not ours may be a variable, which anything can change.
    const std::size_t start = code.find_last_of(";{}", at) + 1;
    if (setting.empty() && !contains(code.substr(start, at - start), "const ")) continue;
    rest.remove_prefix(1);
    const std::string_view value = takeExpression(rest, ";,");
    found.push_back({code.substr(at, rest.data() - code.data() - at), value});
  }
  return found;
}

bool OwnSettings::defines(std::string_view name) const {
  return !definitionsOf(join({"lab_", name})).empty() ||
         !definitionsOf(join({"fog.", name})).empty();
}

OwnSettings::Definition OwnSettings::resolve(std::string_view use) {
  Definition chosen{use, use};
  const bool isSetting = !ownSettingIn(use).empty();
  if (isSetting || (!use.empty() && leadingWord(use) == use && use[0] > '9')) {
    std::vector<Definition> all = definitionsOf(use);
    // TSL has fog.near for lab_near.
    if (all.empty() && isSetting) all = definitionsOf(join({"fog.", ownSettingIn(use)}));
    if (all.empty()) return {};
    // Only the older exports have names without a prefix, each defined just before its use.
    while (!isSetting && all.size() > 1 && all.back().whole.data() > use.data()) all.pop_back();
    chosen = all.back();
    for (const Definition& it : all) {
      used_.push_back(it.whole.data());
      if (!isSetting || it.value == chosen.value) continue;
      messages_.push_back("Left out " + text_.cite(it.whole) + ": a later line sets it again.");
    }
  }
  chosen.value = insideOwnCall(chosen.value, "uniform float").value_or(chosen.value);
  return chosen;
}

void OwnSettings::quoteUnread(std::string_view use, Definition definition) {
  const std::string fault = definition.whole.empty()
                                ? "Found no value for " + quote(use)
                                : "Could not read " + text_.cite(definition.whole);
  messages_.push_back(fault + ", so the lab's default stands in for it.");
}

std::optional<float> OwnSettings::number(std::string_view use) {
  const Definition definition = resolve(use);
  const auto value = ownNumber(definition.value);
  if (!value) quoteUnread(use, definition);
  return value;
}

std::optional<glm::vec3> OwnSettings::colour(std::string_view use) {
  const Definition definition = resolve(use);
  const auto value = ownColour(definition.value);
  if (!value) {
    quoteUnread(use, definition);
    return std::nullopt;
  }
  const glm::vec3 held = glm::clamp(*value, 0.0F, 1.0F);
  if (held != *value) {
    messages_.push_back(text_.cite(definition.whole) + " goes outside 0 to 1, so it is clipped.");
  }
  return held;
}

std::optional<glm::vec3> OwnSettings::direction(std::string_view use) {
  const Definition definition = resolve(use);
  const auto value = ownVector(definition.value);
  if (value && std::isnormal(glm::length(*value))) return glm::normalize(*value);
  quoteUnread(use, definition);
  return std::nullopt;
}

void OwnSettings::quoteUnused() {
  for (std::string_view rest = settings_; !rest.empty(); takeUpTo(rest, ',')) {
    const std::string_view whole = takeExpression(rest, ",");
    if (whole.empty() || std::find(used_.begin(), used_.end(), whole.data()) != used_.end()) {
      continue;
    }
    const bool isPlain = whole.substr(leadingWord(whole).size()).starts_with(':');
    messages_.push_back("Left out " + text_.cite(whole) +
                        (isPlain ? ": this drop-in's maths does not use it." : "."));
  }
}

}  // namespace foglab
