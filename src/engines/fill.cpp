#include "engines/fill.h"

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
std::string vector(glm::vec3 value) {
  return format("vec3(%.5f, %.5f, %.5f)", value.x, value.y, value.z).get();
}

std::string colour(glm::vec3 rgb, bool asBytes) {
  const unsigned hex = toColour(rgb).hex;
  return format(asBytes ? "%u, %u, %u" : "%02x%02x%02x", hex >> 16U, (hex >> 8U) & 255U, hex & 255U)
      .get();
}

std::string valueOf(std::string_view name, const Atmosphere& atmosphere, const char* mode) {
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
                            {"transmittancePower", fog.quirks.transmittancePower},
                            {"clipNear", atmosphere.clip.near},
                            {"clipFar", atmosphere.clip.far}}) {
    if (name == named.name) return number(named.value);
  }
  if (name == "fogVec") return vector(atmosphere.colour);
  if (name == "backgroundVec") return vector(atmosphere.background);
  if (name == "sunVec") return vector(atmosphere.sunColour);
  if (name == "toSun") return vector(atmosphere.toSun);
  if (name == "mode") return mode;
  if (name == "fog" || name == "fogBytes") return colour(atmosphere.colour, name != "fog");
  if (name == "background") return colour(atmosphere.background, false);
  failOn("A pattern has an unknown name", name);
}

}  // namespace

std::string fillIn(std::string_view pattern, const Atmosphere& atmosphere, const char* mode) {
  std::string text;
  for (auto at = pattern.find('@'); at != std::string_view::npos; at = pattern.find('@')) {
    const std::size_t end = pattern.find('@', at + 1);
    if (end == std::string_view::npos) failOn("A pattern has a lone @", pattern.substr(at));
    text += pattern.substr(0, at);
    text += valueOf(pattern.substr(at + 1, end - at - 1), atmosphere, mode);
    pattern.remove_prefix(end + 1);
  }
  return text += pattern;
}

}  // namespace foglab
