#include "import/colours.h"

#include <cmath>
#include <glm/common.hpp>

#include "text/parse.h"
#include "text/parse_colour.h"

namespace foglab {
namespace {

using MaybeColour = std::optional<glm::vec3>;

// Calls that take three channels, or another colour.
constexpr std::string_view kColourMakers =
    "Color Color3 Color4 Colour color vec3 vec4 float3 float4 Vec3 Vec4 Vector3 Vector4 Vector3f "
    "Vector4f set setRGB copyFromFloats fromValues floatArrayOf";
constexpr std::string_view kByteColourMakers = "Color32 Color8 FromInts from_rgba8";
constexpr std::string_view kColourConverters =
    "FromHexString fromHexString FromColor3 FromArray fromArray fromString from_string FromString "
    "html FromHtml setHex setStyle copy copyFrom put";

glm::vec3 fromHue(float turns, float middle, float swing) {
  glm::vec3 colour{0, 8, 4};  // where on a wheel of 12 each channel starts
  for (int i = 0; i < 3; ++i) {
    const float k = std::fmod(colour[i] + 12 * (turns - std::floor(turns)), 12.0F);
    colour[i] = middle - swing * std::clamp(std::min(k - 3, 9 - k), -1.0F, 1.0F);
  }
  return colour;
}

// Keeps a channel below 0 as it is, so that it is reported as clipped.
glm::vec3 converted(glm::vec3 colour, float (*convert)(float)) {
  for (int i = 0; i < 3; ++i) colour[i] = colour[i] > 0 ? convert(colour[i]) : colour[i];
  return colour;
}

// Gives the channels as the engine's own colour object holds them: light in three.js, and stored
// values in the others.
// NOLINTBEGIN(misc-no-recursion): no more than stepsLeft_ calls
class ColourReader {
 public:
  ColourReader(const Syntax& syntax, Names& names) : syntax_(syntax), names_(names) {}

  MaybeColour read(const Value& value) {
    if (--stepsLeft_ < 0) return std::nullopt;
    if (value.kind == Value::Name) {
      if (const auto colour = constant(value.text)) return colour;
    }
    Value plain = names_.follow(value);
    if (plain.kind == Value::String) return spelled(plain.text);
    if (plain.kind == Value::Operation) return product(plain);
    if (plain.kind == Value::List) return call(std::move(plain));
    if (plain.kind != Value::Number) return constant(plain.text);
    if (!syntax_.linearChannels || plain.number < 0 || plain.number > 0xFFFFFF) return std::nullopt;
    return fromStored(toRgb({static_cast<std::uint32_t>(plain.number)}));
  }

 private:
  [[nodiscard]] glm::vec3 fromStored(glm::vec3 colour) const {
    return syntax_.linearChannels ? converted(colour, srgbToLinear) : colour;
  }

  [[nodiscard]] MaybeColour spelled(std::string_view text) const {
    std::string word = normalise(text);
    std::erase(word, '_');
    if (word == "transparent" || isAmong(word, syntax_.ownColours)) return std::nullopt;
    // three.js takes no hex digits without their #.
    const bool isBareHex = word.find_first_not_of("0123456789abcdefx") == std::string::npos;
    const auto colour = isBareHex && syntax_.linearChannels ? std::nullopt : parseColour(word);
    return colour ? MaybeColour(fromStored(toRgb({colour->hex}))) : std::nullopt;
  }

  // Color.white, Colors.SkyBlue, Color3.White()
  [[nodiscard]] MaybeColour constant(std::string_view name) const {
    const std::string_view word = lastWord(name);
    name.remove_suffix(std::min(word.size() + 1, name.size()));
    const bool couldBeHex = word.find_first_not_of("abcdefABCDEF") == std::string_view::npos;
    return isAmong(lastWord(name), "Color Color3 Colors") && !couldBeHex ? spelled(word)
                                                                         : std::nullopt;
  }

  MaybeColour numberOrColour(const Value& value) {
    const auto number = numberIn(value, names_);
    return number ? glm::vec3(*number) : read(value);
  }

  MaybeColour product(const Value& operation) {
    // JavaScript's colours have no operators.
    if (operation.items.size() != 2 || syntax_.linearChannels) return std::nullopt;
    const bool isScaled = numberIn(operation.items[0], names_).has_value();
    const auto a = isScaled ? read(operation.items[1]) : read(operation.items[0]);
    const auto b = a ? numberOrColour(operation.items[isScaled ? 0 : 1]) : std::nullopt;
    if (!b) return std::nullopt;
    if (operation.text == "*") return *a * *b;
    if (operation.text != "/" || isScaled || b->r * b->g * b->b == 0) return std::nullopt;
    return *a / *b;
  }

  MaybeColour threeNumbers(const Value& list) {
    const bool isKeyed = list.member("r") != nullptr;
    if (list.items.size() < 3 || (list.items.size() > 4 && !isKeyed)) return std::nullopt;
    glm::vec3 numbers;
    for (int i = 0; i < 3; ++i) {
      const Value* item = isKeyed ? list.member({&"rgb"[i], 1}) : &list.items[i];
      if (item == nullptr || (!isKeyed && !item->key.empty())) return std::nullopt;
      const auto number = numberIn(*item, names_);
      if (!number) return std::nullopt;
      numbers[i] = *number;
    }
    return numbers;
  }

  MaybeColour fromNumbers(std::string_view function, const Value& list) {
    MaybeColour colour = threeNumbers(list);
    if (!colour) return std::nullopt;
    const float hue = colour->x;
    const float saturation = std::clamp(colour->y, 0.0F, 1.0F);
    if (function == "setHSL") {
      const float lightness = std::clamp(colour->z, 0.0F, 1.0F);
      colour = fromHue(hue, lightness, saturation * std::min(lightness, 1 - lightness));
    } else if (isAmong(function, "from_hsv FromHsv HSVToRGB FromHSV")) {
      const float swing = colour->z * saturation / 2;
      colour = fromHue(function == "FromHSV" ? hue / 360 : hue, colour->z - swing, swing);
    } else if (isAmong(function, kByteColourMakers)) {
      *colour /= 255;
    } else if (!function.empty() && !isAmong(function, kColourMakers)) {
      return std::nullopt;
    }
    if (list.items.size() == 3 || !isAmong(function, "setRGB setHSL")) return colour;
    const std::string_view space = lastWord(list.items[3].text);
    if (isAmong(space, "SRGBColorSpace srgb")) return fromStored(*colour);
    return isAmong(space, "LinearSRGBColorSpace srgb-linear") ? colour : std::nullopt;
  }

  // Of one argument, and perhaps an alpha or a colour space.
  MaybeColour fromOne(std::string_view function, const Value& list) {
    const Value& first = list.items[0];
    if (isAmong(function, "vec3 vec4 setScalar")) return numberOrColour(first);
    if (!function.empty() && !isAmong(function, kColourMakers) &&
        !isAmong(function, kColourConverters)) {
      return std::nullopt;
    }
    if (list.items.size() == 2 && lastWord(list.items[1].text) != "SRGBColorSpace") {
      const bool hasAlpha = function.empty() || isAmong(function, "Color FromColor3");
      if (!hasAlpha || (syntax_.linearChannels && !function.empty())) return std::nullopt;
    }
    if (isAmong(function, "FromHexString fromHexString")) {
      // Babylon makes black of any other spelling.
      const Value hex = names_.follow(first);
      if (!hex.text.starts_with('#') || hex.text.size() < 7) return std::nullopt;
    }
    return first.key.empty() ? read(first) : std::nullopt;
  }

  MaybeColour mixed(const Value& from, const Value& to, const Value& share) {
    const auto a = read(from);
    const auto b = a ? read(to) : std::nullopt;
    const auto t = b ? numberIn(share, names_) : std::nullopt;
    // Engines differ beyond the ends.
    return t && *t >= 0 && *t <= 1 ? MaybeColour(glm::mix(*a, *b, *t)) : std::nullopt;
  }

  MaybeColour method(std::string_view name, const Value& object, std::span<const Value> arguments) {
    if (arguments.size() == 2 && isAmong(name, "lerp Lerp linear_interpolate")) {
      return mixed(object, arguments[0], arguments[1]);
    }
    const auto colour = arguments.size() < 2 ? read(object) : std::nullopt;
    if (!colour) return std::nullopt;
    if (isAmong(name, "clone toColor4 getHex getStyle toArray asArray")) return colour;
    if (arguments.empty()) {
      if (isAmong(name, "convertSRGBToLinear srgb_to_linear SrgbToLinear")) {
        return converted(*colour, srgbToLinear);
      }
      if (isAmong(name, "convertLinearToSRGB linear_to_srgb LinearToSrgb")) {
        return converted(*colour, linearToSrgb);
      }
      if (name == "toLinearSpace") {
        return converted(*colour, [](float c) { return std::pow(c, 2.2F); });
      }
      if (name == "toGammaSpace") {
        return converted(*colour, [](float c) { return std::pow(c, 1 / 2.2F); });
      }
      return std::nullopt;
    }
    const auto by = numberIn(arguments[0], names_);
    if (!by) return std::nullopt;
    if (isAmong(name, "multiplyScalar mulScalar scale scaleInPlace")) return *colour * *by;
    if (isAmong(name, "darkened Darkened")) return *colour * (1 - *by);
    if (isAmong(name, "lightened Lightened")) return glm::mix(*colour, glm::vec3(1), *by);
    return std::nullopt;
  }

  MaybeColour call(Value list) {
    const std::string function(lastWord(list.text));
    const std::string owner = list.text.substr(0, list.text.size() - function.size());
    if (function.empty() && !owner.empty()) return std::nullopt;  // a spread
    if (list.items.empty()) {
      if (const auto colour = constant(list.text)) return colour;
    }
    Value object{.kind = Value::Name, .start = list.start, .end = list.end, .line = list.line};
    if (owner == ".") {
      object = std::move(list.items[0]);
      list.items.erase(list.items.begin());
    } else if (!owner.empty()) {
      object.text = owner.substr(0, owner.size() - 1);
    }
    if (list.items.size() == 3 && isAmong(function, "Lerp lerpColors")) {
      return mixed(list.items[0], list.items[1], list.items[2]);
    }
    if (list.items.size() > 2) return fromNumbers(function, list);
    if (const auto colour = list.items.empty() ? std::nullopt : fromOne(function, list)) {
      return colour;
    }
    return owner.empty() ? std::nullopt : method(function, object, list.items);
  }

  const Syntax& syntax_;
  Names& names_;
  int stepsLeft_ = 24;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::optional<float> numberIn(const Value& value, Names& names) {
  const std::size_t remarks = names.remarkCount();
  const Value plain = names.follow(value);
  std::optional<double> number;
  if (plain.kind == Value::Number) number = plain.number;
  if (plain.kind == Value::String && plain.text.find(',') == std::string::npos) {
    number = parseNumber(plain.text);
  }
  if (number) return static_cast<float>(std::fmax(std::fmin(*number, 1e30), -1e30));
  names.keepRemarks(remarks);
  return std::nullopt;
}

std::optional<glm::vec3> colourIn(const Value& value, const Syntax& syntax, Names& names) {
  const std::size_t remarks = names.remarkCount();
  const MaybeColour colour = ColourReader(syntax, names).read(value);
  if (colour && std::isfinite(colour->r + colour->g + colour->b)) {
    return syntax.linearChannels ? converted(*colour, linearToSrgb) : *colour;
  }
  names.keepRemarks(remarks);
  return std::nullopt;
}

}  // namespace foglab
