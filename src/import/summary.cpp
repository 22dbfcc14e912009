#include "import/summary.h"

#include "fog/curves.h"
#include "text/format.h"

namespace foglab {
namespace {

std::string fogInWords(const Syntax& syntax, const Reading& reading, const ImportedFog& found) {
  if (found.state == ImportedSwitch::Off && reading.given == 0) return "it is switched off";
  const Fog& fog = found.fog;
  const bool hasDefaults = &syntax != &kUniformSyntax;
  std::string line = curveInfo(fog.curve).choice.label;
  if (!reading.has(Meaning::Mode) && !syntax.modes.empty()) {
    line += syntax.curve == Curve::Off ? " (assumed)" : " (default)";
  }
  const auto add = [&](const char* name, const ShortText& value, Meaning meaning) {
    line.append(", ").append(name).append(" ").append(value.get());
    if (!reading.has(meaning)) line += hasDefaults ? " (default)" : " (assumed)";
  };
  if (!hasDefaults) {
    constexpr std::array kMetrics{" by depth", " by distance", " by gl_FragCoord.z"};
    line += kMetrics[static_cast<std::size_t>(fog.metric)];
  }
  if (uses(fog, UsesRange)) {
    add("near", formatNumber(fog.near, 6), Meaning::Near);
    add("far", formatNumber(fog.far, 6), Meaning::Far);
  } else {
    add("density", formatNumber(fog.density, 6), Meaning::Density);
  }
  if (fog.ease != 1) add("ease", formatNumber(fog.ease, 6), Meaning::Ease);
  if (fog.opacity != 1) add("opacity", formatNumber(fog.opacity, 6), Meaning::Density);
  if (fog.glow != 0) add("sun glow", formatNumber(fog.glow, 6), Meaning::Glow);
  add("colour", format("%06x", fog.colour.hex), Meaning::Colour);
  if (found.background) line += format(", background %06x", found.background->hex).get();
  if (reading.offLine != 0) line += format("; line %u switches it off", reading.offLine).get();
  if (found.state == ImportedSwitch::NeverOn) line += "; nothing switches it on";
  if (found.state == ImportedSwitch::Unsaid) line += "; shown as if switched on";
  return line;
}

std::vector<std::string> setUpInWords(const SetUp& setUp, const ImportedFog& found) {
  std::vector<std::string> parts;
  const auto add = [&](const char* name, std::optional<float> number) {
    if (number) parts.push_back(std::string(name) + " " + formatNumber(*number, 4).get());
  };
  if (setUp.variant) parts.emplace_back(engineInfo(found.engine).variant);
  if (setUp.tonemap) {
    const ToneMap tonemap = found.project.tonemap;
    parts.push_back(std::string(tonemap == ToneMap::None ? "no" : toneMapChoice(tonemap).label) +
                    " tone mapping");
  }
  add("exposure", setUp.exposure);
  add("white", setUp.white);
  if (setUp.post == true) parts.emplace_back("post-processing");
  if (found.sky > ImportedSky::None) parts.emplace_back("a sky");
  add("near plane", setUp.clipNear);
  add("far plane", setUp.clipFar);
  return parts;
}

}  // namespace

std::string summarise(const Syntax& syntax, const Reading& reading, const SetUp& setUp,
                      const ImportedFog& found) {
  const std::string line = format("Read %s fog from line %u: ", syntax.label, reading.line).get() +
                           fogInWords(syntax, reading, found) + ".";
  const std::vector<std::string> parts = setUpInWords(setUp, found);
  return parts.empty() ? line : line + " Project: " + listOf(parts, ", ") + ".";
}

}  // namespace foglab
