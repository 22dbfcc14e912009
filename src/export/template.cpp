#include "export/template.h"

#include <cctype>
#include <vector>

#include "engines/fill.h"
#include "engines/snippet.h"
#include "export/conditions.h"
#include "export/maths.h"
#include "export/translate.h"
#include "export/tsl.h"
#include "text/source.h"

namespace foglab {
namespace {

// Whether a clear colour cannot draw what lies behind the scene.
bool hasBackdrop(const EngineInfo& engine, const ExportSubject& drawn) {
  const DrawnFog& fog = drawn.atmosphere.fog;
  if (drawn.hasSky) return drawn.skyIsFogged && fog.curve != Curve::Off;
  // A buffer of small floats may round a clear colour otherwise than it rounds surfaces.
  if (drawn.project.post && engine.packsPost) return true;
  if (!drawn.atmosphere.backgroundIsFog) return uses(fog, UsesHeight);
  return fog.glow > 0 || (fog.tone.mapsFog() && fog.tone.inMaterials);
}

std::vector<Flag> flagsOf(const TargetInfo& target, const ExportSubject& drawn) {
  const Atmosphere& atmosphere = drawn.atmosphere;
  const DrawnFog& fog = atmosphere.fog;
  const bool measures = uses(fog, UsesMetric) || uses(fog, UsesHeight);
  std::vector<Flag> flags{
      {"range", uses(fog, UsesRange)},
      {"density", uses(fog, UsesDensity)},
      {"depth", measures && fog.metric == Metric::Depth && !fog.quirks.fromNearPlane},
      {"clipDepth", measures && fog.quirks.fromNearPlane},
      {"distance", measures && fog.metric == Metric::Distance},
      {"fragcoord", measures && fog.metric == Metric::FragCoord},
      {"start", startOf(fog) > 0},
      {"ease", easeOf(fog) != 1},
      {"opacity", fog.opacity < 1},
      {"glow", fog.glow > 0},
      {"raisesTransmittance", transmittancePowerOf(fog) != 1},
      {"mixLinear", fog.mix == Mix::Linear},
      {"mixGamma", fog.quirks.mixEncoding == Encoding::Gamma},
      {"perVertex", fog.stage == Stage::Vertex},
      {"fromSky", fog.from == FogFrom::Sky},
      {"dither", drawn.dither},
      {"post", drawn.project.post},
      {"aces", drawn.project.tonemap == ToneMap::Aces},
      {"toneMapped", fog.tone.curve != ToneCurve::None},
      {"sky", drawn.hasSky},
      {"fullSky", drawn.skyIsFull},
      {"fogBackground", !drawn.hasSky && atmosphere.backgroundIsFog},
      {"ownBackground", !drawn.hasSky && !atmosphere.backgroundIsFog},
      {"backdrop", hasBackdrop(engineInfo(target.engine), drawn)},
      {"world", target.kind != CodeKind::OwnShader || uses(fog, UsesHeight) || fog.glow > 0},
      {"glsl", target.language == ShadingLanguage::Glsl},
      {"hlsl", target.language == ShadingLanguage::Hlsl},
      {"wgsl", target.language == ShadingLanguage::Wgsl},
  };
  for (const CurveInfo& curve : curves()) {
    flags.push_back({curve.choice.name, curve.id == fog.curve});
  }
  flags.push_back({"clipNear", holds("fragcoord", flags) || holds("clipDepth", flags)});
  flags.push_back({"clipFar", holds("clipNear", flags) || holds("sky backdrop !height", flags)});
  flags.push_back({"needsView", !holds("!perVertex !distance !glow", flags)});
  flags.push_back({"exactBackdrop", holds("!sky backdrop", flags) || holds("!sky aces", flags)});
  return flags;
}

enum class Type : std::uint8_t { Number, Colour, Direction };

// One of a drop-in's live settings.
struct Parameter {
  std::string name;
  const char* condition;
  Type type = Type::Number;
  std::string slot = name;  // for fillIn()
};

std::vector<Parameter> parametersOf(std::span<const Flag> flags) {
  std::vector<Parameter> all{
      {"color", "", Type::Colour, "fog"},
      {"background", "ownBackground", Type::Colour, "clearColour"},
      {"amount", "constant"},
      {"near", "range"},
      {"far", "range"},
      {"density", "density"},
      {"exponent", "power"},
      {"falloff", "height"},
      {"base", "height"},
      {"start", "start"},
      {"ease", "ease"},
      {"opacity", "opacity"},
      {"glow", "glow"},
      {"sunColor", "glow", Type::Colour, "sun"},
      {"toSun", "glow", Type::Direction},
      {"clipNear", "clipNear"},
      {"clipFar", "clipFar"},
  };
  std::erase_if(all, [&](const Parameter& it) { return !holds(it.condition, flags); });
  return all;
}

std::string javaScriptSetting(const Parameter& it) {
  if (it.type == Type::Colour) return it.name + ": '#@" + it.slot + "@',";
  return it.name + (it.type == Type::Number ? ": @" + it.slot + "@," : ": [@" + it.slot + "Xyz@],");
}

std::string gdScriptSetting(const Parameter& it) {
  std::string line = "@export var ";
  for (const char c : it.name) {
    if (std::isupper(c) != 0) line += '_';
    line += static_cast<char>(std::tolower(c));
  }
  if (it.type == Type::Colour) return line + " := Color(\"#@" + it.slot + "@\")";
  return line +
         (it.type == Type::Number ? " := @" + it.slot + "@" : " := Vector3(@" + it.slot + "Xyz@)");
}

// The line that ends in the comment @settings stands for one line for each parameter.
std::string withSettings(std::string text, std::span<const Parameter> parameters) {
  const std::size_t mark = text.find(" @settings\n");
  if (mark == std::string::npos) return text;
  const std::size_t start = text.rfind('\n', mark) + 1;
  const std::string indent(text.find_first_not_of(' ', start) - start, ' ');
  std::string lines;
  for (const Parameter& it : parameters) {
    lines.append(indent)
        .append(text[mark - 1] == '#' ? gdScriptSetting(it) : javaScriptSetting(it))
        .append("\n");
  }
  return text.replace(start, text.find('\n', mark) + 1 - start, lines);
}

std::string uniformsOf(std::span<const Parameter> parameters) {
  std::string vectors;
  std::string numbers;
  for (const Parameter& it : parameters) {
    std::string& names = it.type == Type::Number ? numbers : vectors;
    if (it.name != "background") names.append(names.empty() ? "lab_" : ", lab_").append(it.name);
  }
  return "uniform vec3 " + vectors + (numbers.empty() ? ";" : ";\nuniform float " + numbers + ";");
}

// Godot takes one name in each declaration.
std::string uniformLinesOf(std::span<const Parameter> parameters) {
  std::string lines;
  for (const Parameter& it : parameters) {
    if (!lines.empty()) lines += '\n';
    lines += (it.type == Type::Number ? "uniform float lab_" : "uniform vec3 lab_") + it.name + ";";
  }
  return lines;
}

// The comment @members stands for the parameters as members of a GLSL struct. The maths then reads
// lab.near for lab_near.
std::string withStruct(std::string code, std::span<const Parameter> parameters) {
  constexpr std::string_view kMark = "// @members";
  if (!contains(code, kMark)) return code;
  const auto replace = [](std::string& text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
      text.replace(at, from.size(), to);
    }
  };
  for (const Parameter& it : parameters) {
    for (const char* next : {",", ")", ";", " "}) {
      replace(code, "lab_" + it.name + next, "lab." + it.name + next);
    }
  }
  std::string members = uniformsOf(parameters);
  replace(members, "\n", "\n  ");
  replace(members, "uniform ", "");
  replace(members, "lab_", "");
  replace(code, kMark, members);
  return code;
}

std::string constantsOf(std::span<const Parameter> parameters) {
  std::string lines;
  for (const Parameter& it : parameters) {
    if (!lines.empty()) lines += '\n';
    lines += it.type == Type::Number
                 ? "const float lab_" + it.name + " = @" + it.slot + "@;"
                 : "const vec3 lab_" + it.name + " = vec3(@" + it.slot + "Xyz@);";
  }
  return lines;
}

}  // namespace

std::string fillTemplate(const TargetInfo& target, const ExportSubject& drawn,
                         std::span<const NamedText> ownTexts) {
  const Atmosphere& atmosphere = drawn.atmosphere;
  const std::vector<Flag> flags = flagsOf(target, drawn);
  const std::vector<Parameter> parameters = parametersOf(flags);
  std::string text = withSettings(applyConditions(target.source(), flags), parameters);
  if (contains(text, "@tsl@")) {
    // A drop-in is a typed module, which makes its own uniforms.
    const bool isDropIn = target.kind == CodeKind::DropIn;
    const std::string glsl = (isDropIn ? "" : constantsOf(parameters)) + mathsFor(text, flags, "");
    text = withTsl(text, fillIn(glsl, atmosphere), isDropIn);
  }
  const std::string constants = fillIn(constantsOf(parameters), atmosphere);
  std::vector<NamedText> texts{
      {"project", describeProject(engineInfo(target.engine), drawn.project)},
      {"uniforms", uniformsOf(parameters)},
      {"uniformLines", uniformLinesOf(parameters)},
      {"constants", translate(constants, target.language)},
      {"maths", translate(fillIn(mathsFor(text, flags), atmosphere), target.language, constants)},
  };
  for (const NamedText& own : ownTexts) texts.push_back(own);
  return withStruct(fillIn(text, atmosphere, texts), parameters);
}

std::string fillOwnShader(const TargetInfo& target, const ExportSubject& drawn) {
  const Atmosphere& atmosphere = drawn.atmosphere;
  const std::vector<Flag> flags = flagsOf(target, drawn);
  const std::string text = applyConditions(target.source(), flags);
  const char* mix = holds("mixGamma", flags) ? "mixFogGamma" : "mixFogLinear";
  if (!holds("mixLinear", flags)) mix = "mixFog";
  const auto fill = [&](const std::string& constants, const std::string& maths) {
    const std::array<NamedText, 3> texts{{{"mix", mix},
                                          {"constants", fillIn(constants, atmosphere)},
                                          {"maths", fillIn(maths, atmosphere)}}};
    return fillIn(text, atmosphere, texts);
  };
  const std::string maths = commentedMathsFor(fill("", ""), flags);
  std::vector<Parameter> parameters = parametersOf(flags);
  std::erase_if(parameters,
                [&](const Parameter& it) { return !contains(text + maths, "lab_" + it.name); });
  return translate(fill(constantsOf(parameters), maths), target.language);
}

}  // namespace foglab
