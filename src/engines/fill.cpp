#include "engines/fill.h"

#include <algorithm>
#include <cstdlib>

#include "text/format.h"
#include "text/source.h"

namespace foglab {
namespace {

std::string number(float value) {
  std::string literal;
  for (int digits = 6; digits <= 9; ++digits) {
    literal = format("%.*g", digits, value == 0 ? 0 : value).get();
    if (static_cast<float>(std::strtod(literal.c_str(), nullptr)) == value) break;
  }
  return literal.find_first_of(".e") == std::string::npos ? literal + ".0" : literal;
}

// Five places are a four-hundredth of a level.
std::string channels(glm::vec3 value) {
  return format("%.5f, %.5f, %.5f", value.x, value.y, value.z).get();
}

std::string colour(glm::vec3 rgb, bool asBytes) {
  const unsigned hex = toColour(rgb).hex;
  return format(asBytes ? "%u, %u, %u" : "%02x%02x%02x", hex >> 16U, (hex >> 8U) & 255U, hex & 255U)
      .get();
}

std::string valueOf(std::string_view name, const Atmosphere& atmosphere) {
  struct Named {
    const char* name;
    float value;
  };
  const DrawnFog& fog = atmosphere.fog;
  for (const Named named : {Named{"near", fog.near},
                            {"far", fog.far},
                            {"density", fog.density},
                            {"exponent", fog.exponent},
                            {"amount", fog.amount},
                            {"falloff", fog.falloff},
                            {"base", fog.base},
                            {"glow", fog.glow},
                            {"start", fog.start},
                            {"ease", fog.ease},
                            {"opacity", fog.opacity},
                            {"skyAffect", fog.skyAffect},
                            {"transmittancePower", transmittancePowerOf(fog)},
                            {"clipNear", atmosphere.clip.near},
                            {"clipFar", atmosphere.clip.far}}) {
    if (name == named.name) return number(named.value);
  }
  // A colour is hex digits, or three numbers with Xyz or Bytes after its name.
  for (const auto& [prefix, value] :
       {std::pair<std::string_view, glm::vec3>{"fog", atmosphere.colour},
        {"background", atmosphere.background},
        {"clearColour", clearColourOf(atmosphere)},
        {"sun", atmosphere.sunColour},
        {"toSun", atmosphere.toSun}}) {
    if (!name.starts_with(prefix)) continue;
    const std::string_view form = name.substr(prefix.size());
    if (form == "Xyz") return channels(value);
    if (form.empty() || form == "Bytes") return colour(value, !form.empty());
  }
  failOn("A pattern has an unknown name", name);
}

}  // namespace

std::string fillIn(std::string_view pattern, const Atmosphere& atmosphere,
                   std::span<const NamedText> texts) {
  std::string text;
  for (auto at = pattern.find('@'); at != std::string_view::npos; at = pattern.find('@')) {
    text += pattern.substr(0, at);
    pattern.remove_prefix(at + 1);
    const std::string_view name = leadingWord(pattern);
    if (name.empty() || !pattern.substr(name.size()).starts_with('@')) {
      text += '@';
      continue;
    }
    const auto named = std::find_if(texts.begin(), texts.end(),
                                    [&](const NamedText& it) { return it.name == name; });
    text += named != texts.end() ? named->text : valueOf(name, atmosphere);
    pattern.remove_prefix(name.size() + 1);
  }
  return text += pattern;
}

}  // namespace foglab
