#include "text/parse_colour.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "text/parse.h"

namespace foglab {
namespace {

// One string, which takes far fewer bytes than a table of pointers.
constexpr std::string_view kCssColours =
    " aliceblue#f0f8ff antiquewhite#faebd7 aqua#0ff aquamarine#7fffd4 azure#f0ffff beige#f5f5dc "
    "bisque#ffe4c4 black#000 blanchedalmond#ffebcd blue#00f blueviolet#8a2be2 brown#a52a2a "
    "burlywood#deb887 cadetblue#5f9ea0 chartreuse#7fff00 chocolate#d2691e coral#ff7f50 "
    "cornflowerblue#6495ed cornsilk#fff8dc crimson#dc143c cyan#0ff darkblue#00008b "
    "darkcyan#008b8b darkgoldenrod#b8860b darkgray#a9a9a9 darkgreen#006400 darkgrey#a9a9a9 "
    "darkkhaki#bdb76b darkmagenta#8b008b darkolivegreen#556b2f darkorange#ff8c00 "
    "darkorchid#9932cc darkred#8b0000 darksalmon#e9967a darkseagreen#8fbc8f darkslateblue#483d8b "
    "darkslategray#2f4f4f darkslategrey#2f4f4f darkturquoise#00ced1 darkviolet#9400d3 "
    "deeppink#ff1493 deepskyblue#00bfff dimgray#696969 dimgrey#696969 dodgerblue#1e90ff "
    "firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 fuchsia#f0f gainsboro#dcdcdc "
    "ghostwhite#f8f8ff gold#ffd700 goldenrod#daa520 gray#808080 green#008000 greenyellow#adff2f "
    "grey#808080 honeydew#f0fff0 hotpink#ff69b4 indianred#cd5c5c indigo#4b0082 ivory#fffff0 "
    "khaki#f0e68c lavender#e6e6fa lavenderblush#fff0f5 lawngreen#7cfc00 lemonchiffon#fffacd "
    "lightblue#add8e6 lightcoral#f08080 lightcyan#e0ffff lightgoldenrodyellow#fafad2 "
    "lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3 lightpink#ffb6c1 lightsalmon#ffa07a "
    "lightseagreen#20b2aa lightskyblue#87cefa lightslategray#789 lightslategrey#789 "
    "lightsteelblue#b0c4de lightyellow#ffffe0 lime#0f0 limegreen#32cd32 linen#faf0e6 magenta#f0f "
    "maroon#800000 mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3 "
    "mediumpurple#9370db mediumseagreen#3cb371 mediumslateblue#7b68ee mediumspringgreen#00fa9a "
    "mediumturquoise#48d1cc mediumvioletred#c71585 midnightblue#191970 mintcream#f5fffa "
    "mistyrose#ffe4e1 moccasin#ffe4b5 navajowhite#ffdead navy#000080 oldlace#fdf5e6 olive#808000 "
    "olivedrab#6b8e23 orange#ffa500 orangered#ff4500 orchid#da70d6 palegoldenrod#eee8aa "
    "palegreen#98fb98 paleturquoise#afeeee palevioletred#db7093 papayawhip#ffefd5 "
    "peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd powderblue#b0e0e6 purple#800080 "
    "rebeccapurple#639 red#f00 rosybrown#bc8f8f royalblue#4169e1 saddlebrown#8b4513 salmon#fa8072 "
    "sandybrown#f4a460 seagreen#2e8b57 seashell#fff5ee sienna#a0522d silver#c0c0c0 skyblue#87ceeb "
    "slateblue#6a5acd slategray#708090 slategrey#708090 snow#fffafa springgreen#00ff7f "
    "steelblue#4682b4 tan#d2b48c teal#008080 thistle#d8bfd8 tomato#ff6347 turquoise#40e0d0 "
    "violet#ee82ee wheat#f5deb3 white#fff whitesmoke#f5f5f5 yellow#ff0 yellowgreen#9acd32 "
    "transparent#00000000 ";

// Red, green, blue and alpha, from 0 to 1.
using Parts = std::array<double, 4>;

std::optional<TypedColour> parseHex(std::string_view text) {
  if (text.starts_with('#')) {
    text.remove_prefix(1);
  } else if (text.starts_with("0x")) {
    text.remove_prefix(2);
  }
  // Four digits are more often a colour cut short than one with an alpha.
  if (text.size() != 3 && text.size() != 6 && text.size() != 8) return std::nullopt;
  std::uint32_t value = 0;
  for (const char c : text) {
    const std::size_t at = std::string_view("0123456789abcdef").find(c);
    if (at == std::string_view::npos) return std::nullopt;
    const auto digit = static_cast<std::uint32_t>(at);
    value = text.size() == 3 ? value * 256 + digit * 17 : value * 16 + digit;
  }
  if (text.size() != 8) return TypedColour{value};
  return TypedColour{value >> 8, std::round((value & 0xFF) / 0.255) / 1000};
}

std::optional<TypedColour> parseWord(std::string_view text) {
  const std::string entry = std::string(" ").append(text).append("#");
  const std::size_t at = kCssColours.find(entry);
  if (at == std::string_view::npos || text.find(' ') != std::string_view::npos) {
    return parseHex(text);
  }
  const std::string_view digits = kCssColours.substr(at + entry.size());
  return parseHex(digits.substr(0, digits.find(' ')));
}

Parts fromHsl(double turns, double saturation, double lightness, double alpha) {
  Parts parts{0, 8, 4, alpha};  // where on a wheel of 12 each channel starts
  const double swing = saturation * std::min(lightness, 1 - lightness);
  for (int channel = 0; channel < 3; ++channel) {
    const double k = std::fmod(parts[channel] + 12 * (turns - std::floor(turns)), 12);
    parts[channel] = lightness - swing * std::clamp(std::min(k - 3, 9 - k), -1.0, 1.0);
  }
  return parts;
}

// One part of rgb() or hsl(), as a share of `whole` unless it has a unit.
std::optional<double> parseShare(std::string_view text, double whole) {
  struct Unit {
    std::string_view name;
    double whole;
  };
  for (const Unit unit :
       {Unit{"%", 100}, {"deg", 360}, {"grad", 400}, {"rad", 2 * M_PI}, {"turn", 1}}) {
    if (text.ends_with(unit.name) && (unit.name == "%") != (whole == 360)) {
      text.remove_suffix(unit.name.size());
      whole = unit.whole;
      break;
    }
  }
  const auto number = parseNumber(text);
  return number && std::isfinite(*number) ? std::optional(*number / whole) : std::nullopt;
}

std::optional<double> parsePart(std::string_view text, std::size_t index, bool css, bool hsl) {
  if (!css) {
    const auto number = parseNumber(text);
    return number && *number >= 0 && *number <= 255 ? number : std::nullopt;
  }
  if (hsl && index == 0) return parseShare(text, 360);
  const double whole = hsl ? 100 : 255;
  const auto share = parseShare(text, index == 3 ? 1 : whole);
  return share ? std::optional(std::clamp(*share, 0.0, 1.0)) : share;
}

std::optional<TypedColour> parseParts(std::string_view function, std::string_view list) {
  const bool hsl = isAmong(function, "hsl hsla");
  const bool css = hsl || isAmong(function, "rgb rgba");
  const char* separators = css ? ", +/" : ", +";  // a form writes a space as +
  Parts parts{};
  std::size_t count = 0;
  for (;; ++count) {
    list.remove_prefix(std::min(list.find_first_not_of(separators), list.size()));
    if (list.empty()) break;
    const std::string_view text = list.substr(0, list.find_first_of(separators));
    list.remove_prefix(text.size());
    const auto part = parsePart(text, count, css, hsl);
    if (count == 4 || !part) return std::nullopt;
    parts[count] = *part;
  }
  const bool isGrey = count == 1 && function == "vec3";
  if (count < 3 && !isGrey) return std::nullopt;

  if (isGrey) parts[1] = parts[2] = parts[0];
  if (hsl) parts = fromHsl(parts[0], parts[1], parts[2], parts[3]);
  const double toLevels = std::max({parts[0], parts[1], parts[2]}) > 1 && !css ? 1 : 255;
  TypedColour colour;
  for (int channel = 0; channel < 3; ++channel) {
    colour.hex =
        colour.hex << 8 | static_cast<std::uint32_t>(std::lround(parts[channel] * toLevels));
  }
  if (count == 4) colour.alpha = parts[3] > 1 ? std::round(parts[3] / 0.255) / 1000 : parts[3];
  return colour;
}

}  // namespace

std::optional<TypedColour> parseColour(std::string_view text) {
  text = withoutPunctuation(text);
  const std::size_t open = text.find_first_of("([{");
  if (open == std::string_view::npos) {
    const auto word = parseWord(text);
    return word ? word : parseParts("", text);
  }
  if (text.back() != (text[open] == '(' ? ')' : text[open] + 2)) return std::nullopt;
  const std::string_view inside = text.substr(open + 1, text.size() - open - 2);
  // Of `new THREE.Color` or `glm::vec3`, the last word. Another, such as hsv, means other numbers.
  std::string_view function = withoutPunctuation(text.substr(0, open));
  function.remove_prefix(function.find_last_of(" +.:") + 1);
  if (isAmong(function, "color color3 color4 color8 color32 fromhexstring")) {
    if (const auto word = parseWord(withoutPunctuation(inside))) return word;
  } else if (!function.empty() &&
             !isAmong(function, "rgb rgba hsl hsla vec3 vec4 float3 float4 vector3 vector4")) {
    return std::nullopt;
  }
  return parseParts(function, inside);
}

}  // namespace foglab
