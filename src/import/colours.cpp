#include "import/colours.h"

#include <cmath>

#include "text/parse.h"
#include "text/parse_colour.h"

namespace foglab {
namespace {

std::optional<glm::vec3> spelledColour(std::string_view text, const Syntax& syntax) {
  std::string word = normalise(text);
  std::erase(word, '_');
  const bool isNone = word == "transparent" || isAmong(word, syntax.ownColours);
  const auto colour = isNone ? std::nullopt : parseColour(word);
  return colour ? std::optional(toRgb({colour->hex})) : std::nullopt;
}

// Color.white, Color.SKY_BLUE, Color3.White()
std::optional<glm::vec3> constantColour(std::string_view name, const Syntax& syntax) {
  const std::string_view word = lastWord(name);
  name.remove_suffix(std::min(word.size() + 1, name.size()));
  if (!isAmong(lastWord(name), "Color Color3")) return std::nullopt;
  return spelledColour(word, syntax);
}

std::optional<glm::vec3> channelsIn(const Value& list, const Syntax& syntax, Names& names) {
  const bool bytes = isAmong(list.text, "Color32 Color8 FromInts from_rgba8");
  const bool floats =
      list.text.empty() || isAmong(list.text, "Color Color3 Color4 vec4 set setRGB copyFromFloats");
  if ((!bytes && !floats) || list.items.size() < 3 || list.items.size() > 4) return std::nullopt;
  const std::string_view space = lastWord(list.items.back().text);
  const bool linear = syntax.linearChannels && space != "SRGBColorSpace";
  glm::vec3 colour;
  for (int i = 0; i < 3; ++i) {
    const Value* item = list.items[0].key.empty() ? &list.items[i] : list.member({&"rgb"[i], 1});
    const auto channel = item != nullptr ? numberIn(*item, names) : std::nullopt;
    if (!channel) return std::nullopt;
    colour[i] = bytes ? *channel / 255 : *channel;
    if (linear && colour[i] > 0) colour[i] = linearToSrgb(colour[i]);
  }
  return colour;
}

}  // namespace

std::optional<float> numberIn(const Value& value, Names& names) {
  const Value plain = names.follow(value);
  std::optional<double> number;
  if (plain.kind == Value::Number) number = plain.number;
  if (plain.kind == Value::String && plain.text.find(',') == std::string::npos) {
    number = parseNumber(plain.text);
  }
  if (!number) return std::nullopt;
  return static_cast<float>(std::fmax(std::fmin(*number, 1e30), -1e30));
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than kDeepest
std::optional<glm::vec3> colourIn(const Value& value, const Syntax& syntax, Names& names,
                                  int depth) {
  constexpr int kDeepest = 6;
  if (const auto constant = constantColour(value.text, syntax)) return constant;
  const Value plain = names.follow(value);
  if (plain.kind == Value::String) return spelledColour(plain.text, syntax);
  if (plain.kind == Value::Number) {
    const bool isHex = syntax.linearChannels && plain.number >= 0 && plain.number <= 0xFFFFFF;
    return isHex ? std::optional(toRgb({static_cast<std::uint32_t>(plain.number)})) : std::nullopt;
  }
  if (plain.kind != Value::List || plain.items.empty()) return constantColour(plain.text, syntax);
  Value call = plain.copy();
  call.text = lastWord(plain.text);
  if (call.items.size() > 2) return channelsIn(call, syntax, names);
  // The second argument is an alpha, or for three.js a colour space.
  const bool wraps =
      call.text.empty() ||
      isAmong(call.text,
              "Color FromHexString FromColor3 FromArray fromString from_string html set setHex "
              "setStyle copy copyFrom");
  if (!wraps || depth > kDeepest || (call.items.size() == 2 && syntax.linearChannels)) {
    return std::nullopt;
  }
  return colourIn(call.items[0], syntax, names, depth + 1);
}

}  // namespace foglab
