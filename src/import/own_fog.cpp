#include "import/own_fog.h"

#include <algorithm>
#include <cmath>

#include "fog/curves.h"
#include "import/title.h"
#include "text/format.h"
#include "text/parse_colour.h"
#include "text/source.h"

namespace foglab {
namespace {

// The marks in this file are code of templates/, and a property test holds the two together.
constexpr auto kOwnExports = std::to_array<OwnExport>({
    {"struct lab_Settings", "three.js drop-in", CodeKind::DropIn, "three", OwnBlock::JavaScript,
     "Color(changes.color)"},
    {"fogColourAlong(ray).mul(takesColour)", "three.js TSL drop-in", CodeKind::DropIn, "three",
     OwnBlock::JavaScript, "before={fogNode,backgroundNode", true},
    {"lab_IS_LINEAR", "Babylon drop-in", CodeKind::DropIn, "babylon", OwnBlock::JavaScript,
     "isVisible:false"},
    {"lab_viewFromClip", "PlayCanvas drop-in", CodeKind::DropIn, "playcanvas", OwnBlock::JavaScript,
     "clearColor.copy(color)"},
    {"'lab_'+setting.name", "Godot drop-in", CodeKind::DropIn, "godot", OwnBlock::GdScript,
     "eye+ray,eye):1;"},
    {"LabFogAmount(", "Unity drop-in", CodeKind::DropIn, "unity", OwnBlock::Constants,
     "LabFogBackground("},
    {"lab_clear", "three-exact code", CodeKind::ThreeChunks},
    {"select(F.greaterThan(0),light,output.rgb)", "three-tsl code", CodeKind::ThreeTsl},
    {"lab_color", "shader", CodeKind::OwnShader},
});

struct OwnMix {
  const char* mark;
  Mix mix;
  Encoding encoding = Encoding::Srgb;
};
constexpr auto kOwnMixes = std::to_array<OwnMix>({
    {"mixFogGamma(colour,fogColour,", Mix::Linear, Encoding::Gamma},
    {"mixFogGamma(surface,fogColour,", Mix::Linear, Encoding::Gamma},
    {"mixFogLinear(colour,fogColour,", Mix::Linear},
    {"mixFogLinear(surface,fogColour,", Mix::Linear},
    {"mixFogLinear(fromUnity(colour),", Mix::Linear},
    {"mix(light,sRGBTransferEOTF(fog),", Mix::Linear},
    {"mix(output.rgb,toLight(colour),", Mix::Linear},
    {"mix(color.rgb,pow(fogColourAlong(", Mix::Linear},
    {"mix(srgbToLinear(fog),light,", Mix::Linear},
    {"mix(light,srgbToLinear(fogColourAlong(", Mix::Linear},
    {"mixFog(colour,fogColour,", Mix::Srgb},
    {"mixFog(surface,fogColour,", Mix::Srgb},
    {"mixFog(fromUnity(colour),", Mix::Srgb},
    {"mix(isLinear?sRGBTransferOETF(", Mix::Srgb},
    {"mix(toSrgb(output.rgb),colour,", Mix::Srgb},
    {"mix(color.rgb,fogColourAlong(", Mix::Srgb},
    {"mix(fog,linearToSrgb(", Mix::Srgb},
    {"mix(linearToSrgb(light),fogColourAlong(", Mix::Srgb},
});

// What a statement of fogAmount() works out, in the order that they come in.
enum class OwnStep : std::uint8_t { None, Metric, Start, Curve, Ease, Power, Opacity };

// A name in braces is a setting, and empty braces are anything.
struct OwnForm {
  const char* pattern;
  OwnStep step;
  Curve curve = Curve::Off;
  Metric metric = Metric::Depth;
};
constexpr auto kOwnForms = std::to_array<OwnForm>({
    {"max(depthOf(viewPosition),0)", OwnStep::Metric},
    {"max(clipDepthOf(viewPosition,{clipNear},{clipFar}),0)", OwnStep::Metric},
    {"distanceOf(viewPosition)", OwnStep::Metric, {}, Metric::Distance},
    {"windowDepthOf(viewPosition,{clipNear},{clipFar})", OwnStep::Metric, {}, Metric::FragCoord},
    {"pastStart(d,{start})", OwnStep::Start},
    {"smoothFog(d,{near},{far})", OwnStep::Curve, Curve::Smoothstep},
    {"linearFog(d,{near},{far})", OwnStep::Curve, Curve::Linear},
    {"expFog(d,{density})", OwnStep::Curve, Curve::Exp},
    {"exp2Fog(d,{density})", OwnStep::Curve, Curve::Exp2},
    {"powerFog(d,{density},{exponent})", OwnStep::Curve, Curve::Power},
    {"heightFog(d,{},{},{density},{falloff},{base})", OwnStep::Curve, Curve::Height},
    {"0", OwnStep::Curve},
    {"float(0)", OwnStep::Curve},
    {"easeFog(F,{ease})", OwnStep::Ease},
    {"1-pow(max(1-F,0),{power})", OwnStep::Power},
    {"sub(1,pow(max(sub(1,F),0),{power}))", OwnStep::Power},
    {"F*{opacity}", OwnStep::Opacity},
    {"F.mul({opacity})", OwnStep::Opacity},
    // As the first release wrote them.
    {"depthOf(viewPosition)", OwnStep::Metric},
    {"clipDepthOf(viewPosition,{clipNear},{clipFar})", OwnStep::Metric},
    {"max(distanceOf(viewPosition),0)", OwnStep::Metric, {}, Metric::Distance},
    {"max(windowDepthOf(viewPosition,{clipNear},{clipFar}),0)",
     OwnStep::Metric,
     {},
     Metric::FragCoord},
    {"{opacity}*F", OwnStep::Opacity},
    {"mul({opacity},F)", OwnStep::Opacity},
    // Last, since it fits any name.
    {"{amount}", OwnStep::Curve, Curve::Constant},
});

using OwnHoles = std::vector<std::pair<std::string_view, std::string_view>>;

// If `code` starts as the pattern does: removes that, and gives what stood in the braces.
std::optional<OwnHoles> takeOwnForm(std::string_view& code, std::string_view pattern) {
  OwnHoles holes;
  std::string_view rest = code;
  while (!pattern.empty()) {
    const std::string_view plain = takeUpTo(pattern, '{');
    if (!rest.starts_with(plain)) return std::nullopt;
    rest.remove_prefix(plain.size());
    if (pattern.empty()) break;
    const std::string_view name = takeUpTo(pattern, '}');
    // Outside brackets a hole ends at an operator, so that F * a + b is not F * (a + b).
    const bool isArgument = pattern.starts_with(',') || pattern.starts_with(')');
    holes.emplace_back(name, takeExpression(rest, isArgument ? "," : "*/+-?(="));
    if (holes.back().second.empty()) return std::nullopt;
  }
  code = rest;
  return holes;
}

// What a statement returns, or gives to d or F. Empty if it only sets a local of another name.
std::string_view ownResultOf(std::string_view statement) {
  if (statement.ends_with(".toVar()")) statement.remove_suffix(8);
  if (statement.starts_with("return ")) return statement.substr(7);
  std::string_view rest = statement;
  while (rest.substr(leadingWord(rest).size()).starts_with(' ')) takeUpTo(rest, ' ');  // its type
  const std::string_view name = leadingWord(rest);
  rest.remove_prefix(name.size());
  const bool isOurs = name == "d" || name == "F";
  if (rest.starts_with('=')) return isOurs ? rest.substr(1) : "";
  if (!rest.starts_with(".assign(")) return statement;
  return isOurs ? rest.substr(8, rest.size() - 9) : "";
}

class OwnReader {
 public:
  OwnReader(const OwnText& text, const OwnExport& own, Project project)
      : text_(text), own_(own), settings_(text, own.block, messages_) {
    found_.project = project;
  }

  Import read() {
    readAmount();
    if (step_ < OwnStep::Curve) {
      messages_.insert(messages_.begin(),
                       format("That is the lab's %s, but its fogAmount() on line %u no longer "
                              "calls a curve that the lab knows.",
                              own_.label, text_.lineOf(text_.amountBody()))
                           .get());
      return {.messages = messages_};
    }
    readColour();
    readMix();
    if (own_.kind == CodeKind::DropIn) {
      readDropInProject();
      readDropInBackground();
    } else {
      readShaderBackground();
      readShaderProject();
    }
    settings_.quoteUnused();
    messages_.insert(messages_.begin(), summary());
    return {found_, messages_};
  }

 private:
  float* numberNamed(std::string_view name) {
    Fog& fog = found_.fog;
    for (const auto& [known, number] : {std::pair{"near", &fog.near},
                                        {"far", &fog.far},
                                        {"density", &fog.density},
                                        {"exponent", &fog.exponent},
                                        {"amount", &fog.amount},
                                        {"falloff", &fog.falloff},
                                        {"base", &fog.base},
                                        {"start", &fog.start},
                                        {"ease", &fog.ease},
                                        {"opacity", &fog.opacity},
                                        {"glow", &fog.glow}}) {
      if (name == known) return number;
    }
    return nullptr;
  }

  void readNumber(std::string_view name, std::string_view use) {
    const auto value = name.empty() ? std::nullopt : settings_.number(use);
    if (!value) return;
    if (name == "clipNear") found_.clipNear = value;
    if (name == "clipFar") found_.clipFar = value;
    if (name == "power") quirks_.transmittancePower = *value;
    if (float* number = numberNamed(name)) {
      *number = *value;
      append(said_, {", ", name, " ", formatNumber(*value, 6).get()});
    }
  }

  bool readStep(std::string_view result) {
    for (const OwnForm& form : kOwnForms) {
      std::string_view rest = result;
      const auto holes = takeOwnForm(rest, form.pattern);
      const bool skipsCurve = step_ < OwnStep::Curve && form.step > OwnStep::Curve;
      if (!holes || !rest.empty() || form.step <= step_ || skipsCurve) continue;
      step_ = form.step;
      if (step_ == OwnStep::Curve) found_.fog.curve = form.curve;
      if (step_ == OwnStep::Metric) found_.fog.metric = form.metric;
      quirks_.fromNearPlane |= contains(form.pattern, "clipDepthOf");
      for (const auto& [name, use] : *holes) readNumber(name, use);
      return true;
    }
    return false;
  }

  void readAmount() {
    for (std::string_view rest = text_.amountBody(); !rest.empty(); takeUpTo(rest, ';')) {
      const std::string_view statement = takeExpression(rest, ";");
      const std::string_view result = ownResultOf(statement);
      if (result.empty() || result == "F" || readStep(result)) continue;
      messages_.push_back("Left out " + text_.cite(statement) + ", which is not the lab's maths.");
    }
    Fog& fog = found_.fog;
    if (fog.curve == Curve::Off) found_.state = ImportedSwitch::Off;
    if (text_.has("F=vFogAmount") || text_.has(").toVarying().toVar()")) fog.stage = Stage::Vertex;
    if (!found_.clipFar && settings_.defines("clipFar")) readNumber("clipFar", "lab_clipFar");
  }

  // What follows each place where the code has these words.
  [[nodiscard]] std::vector<std::string_view> after(std::string_view words) const {
    std::vector<std::string_view> rests;
    std::string_view rest = text_.code();
    while (contains(rest, words) && rests.size() < OwnText::kMostPlaces) {
      rest.remove_prefix(rest.find(words) + words.size());
      rests.push_back(rest);
    }
    return rests;
  }

  void readGlow(std::string_view& colour) {
    for (std::string_view rest : after("sunGlow(")) {
      auto holes = takeOwnForm(rest, "{},{},normalize(ray),normalize({}),{})");
      if (!holes) holes = takeOwnForm(rest, "{},{},normalize(worldRay),{},{})");
      if (!holes) continue;
      colour = (*holes)[0].second;
      const auto sunColour = settings_.colour((*holes)[1].second);
      found_.sunColour = toColour(sunColour.value_or(glm::vec3(1)));
      found_.toSun = settings_.direction((*holes)[2].second);
      readNumber("glow", (*holes)[3].second);
      return;
    }
  }

  void readColour() {
    // The first release wrote the colour where it is used.
    std::string_view colour = text_.bodyOf("fogColourAlong");
    colour = colour.empty() ? "lab_color" : ownResultOf(takeExpression(colour, ";"));
    const bool isNamed = settings_.defines("color");
    for (const char* words : {"fogColour=", "toLight(TSL."}) {
      for (std::string_view rest : after(words)) {
        if (!isNamed && rest.starts_with("vec3(")) colour = takeExpression(rest, ",;");
      }
    }
    readGlow(colour);
    const bool fromSky = text_.has("fogColour=skyColour") || text_.has("skyAlong(");
    if (fromSky) found_.fog.from = FogFrom::Sky;
    if (fromSky && !isNamed && own_.kind == CodeKind::OwnShader) {
      colour_ = hexAfter("clear the background to #");  // which is the horizon's
    } else if (const auto rgb = settings_.colour(colour)) {
      colour_ = toColour(*rgb);
    }
    found_.fog.colour = colour_.value_or(found_.fog.colour);
  }

  void readMix() {
    // In HLSL and WGSL it is the visitor who calls it.
    const bool isGlsl = own_.kind != CodeKind::OwnShader || text_.has("(vec3 viewPosition");
    found_.dither = OwnText::placesOf("ditherOffset", text_.code()).size() > (isGlsl ? 1U : 0U);
    for (const OwnMix& it : kOwnMixes) {
      if (!text_.has(it.mark)) continue;
      found_.fog.mix = it.mix;
      quirks_.mixEncoding = it.encoding;
      return;
    }
    messages_.emplace_back("Could not tell how the code mixes its fog in, so Mix is sRGB.");
  }

  [[nodiscard]] std::optional<Colour> hexAfter(std::string_view words) const {
    const auto typed = parseColour(leadingWord(text_.lineAfter(words)));
    return typed ? std::optional(Colour{typed->hex}) : std::nullopt;
  }

  void setBackground(std::optional<glm::vec3> rgb) {
    found_.sky = ImportedSky::None;
    if (rgb) found_.background = toColour(*rgb);
  }

  // Whether skyAmount() fogs a sky, as opposed to a background.
  bool readFoggedSky() {
    const std::string_view body = text_.bodyOf("skyAmount");
    if (body.empty() || body == "return 1;") return false;
    const bool thins = contains(body, "horizonFog(") || contains(body, "skyOpticalDepth(");
    found_.sky = thins ? ImportedSky::Horizon : ImportedSky::Full;
    return true;
  }

  void readDropInBackground() {
    if (text_.has("lab_background") || text_.has("fog.background") ||
        text_.has("changes.background") || text_.has("key==='background'")) {
      setBackground(settings_.colour("lab_background"));
    } else if (!readFoggedSky()) {
      const bool fills = !text_.bodyOf("skyAmount").empty() || text_.has(own_.fillsBackground) ||
                         hexAfter("Solid Color background of #");
      found_.sky = fills ? ImportedSky::None : ImportedSky::Clear;
      // Unity's has only a comment to tell the two apart.
      const bool needsComment = own_.block == OwnBlock::Constants;
      if (!fills && needsComment && text_.lineAfter("// For Shader Graph").empty()) {
        found_.sky = ImportedSky::Unsaid;
      }
    }
  }

  void readShaderBackground() {
    const bool isDrawn = text_.has("fogBackground(") || text_.has("shownBackground(");
    if (isDrawn && settings_.defines("background")) {
      return setBackground(settings_.colour("lab_background"));
    }
    if (isDrawn && settings_.defines("color")) return setBackground({});
    if (text_.has("applyFogToSky(") && readFoggedSky()) return;

    const std::vector<std::string_view> cleared =
        after("removeFromParent();scene.background=new THREE.Color(");
    std::vector<std::string_view> given = after("Node=null;scene.background=new THREE.Color(");
    given.insert(given.end(), cleared.begin(), cleared.end());
    const std::string_view body = text_.bodyOf("fogBackground");
    if (contains(body, "vec3(")) given.push_back(body.substr(body.rfind("vec3(")));
    if (!given.empty()) {
      setBackground(settings_.colour(takeExpression(given[0], ",;")));
    } else if (const auto hex = hexAfter("Clear the background to #"); hex || isDrawn) {
      found_.sky = ImportedSky::None;
      found_.background = hex;
    } else if (own_.kind != CodeKind::OwnShader || hexAfter("clear the background to #")) {
      found_.sky = ImportedSky::Clear;
    }
    if (found_.background == colour_ && !settings_.defines("background")) found_.background.reset();
  }

  void readDropInProject() {
    found_.engine = engineNamed(own_.engine);
    Project& project = found_.project;
    readProject(text_.lineAfter("Fog Lab drop-in for "), project);
    project.code = FogCode::DropIn;
    if (own_.needsPost) project.post = true;
    if (text_.has("lab_IS_LINEAR")) project.post = text_.has("takenAsLight");
    quirks_.mixEncoding = Encoding::Srgb;
    leaveQuirksOut();
  }

  // Whether this engine, given the fog that was read, draws what the code does.
  [[nodiscard]] bool isDrawnBy(Engine engine, const Project& project) const {
    const Fog& fog = found_.fog;
    const DrawnFog drawn = asDrawnBy(engine, fog, project);
    Fog plain = drawn;
    const bool measures = uses(fog, UsesMetric);
    if (!measures) plain.metric = fog.metric;
    return plain == fog && (!measures || drawn.quirks.fromNearPlane == quirks_.fromNearPlane) &&
           (fog.mix == Mix::Srgb || drawn.quirks.mixEncoding == quirks_.mixEncoding) &&
           std::abs(transmittancePowerOf(drawn) - quirks_.transmittancePower) < 1e-4F;
  }

  // This code fogs the colours of the screen, as the lab does without an engine.
  void readShaderProject() {
    ToneMap& tonemap = found_.project.tonemap;
    if (own_.kind != CodeKind::OwnShader && tonemap == ToneMap::Aces) tonemap = ToneMap::None;
    if (text_.has("inverseHillAces(") || text_.has("inverseAcesFilmic(")) tonemap = ToneMap::Aces;
    if (quirks_ == Quirks{}) return;
    for (const FogCode code : {FogCode::BuiltIn, FogCode::DropIn}) {
      for (const EngineInfo& engine : engines()) {
        if (!isDrawnBy(idOf(engine), {.code = code})) continue;
        found_.engine = idOf(engine);
        found_.project = {.code = code};
        append(said_, {", as ", engine.choice.label, code == FogCode::DropIn ? "'s drop-in" : "",
                       " draws it without tone mapping"});
        return;
      }
    }
    leaveQuirksOut();
  }

  void leaveQuirksOut() {
    const auto leave = [&](bool isThere, std::string_view name, const char* instead) {
      if (!isThere) return;
      found_.leftOut = {};
      name.copy(found_.leftOut.data(), found_.leftOut.size() - 1);
      messages_.push_back(join({"Left out its ", name, ", which the lab has only as part of an ",
                                "engine's own fog", instead}));
    };
    leave(quirks_.fromNearPlane, "clip-space depth", ": depth runs from the eye.");
    leave(quirks_.transmittancePower != 1, "power of 1 - F", ".");
    leave(quirks_.mixEncoding != Encoding::Srgb, "mix by a gamma of 2.2", ": it mixes as sRGB's.");
  }

  [[nodiscard]] std::string summary() const {
    const Fog& fog = found_.fog;
    std::string line = format("Read the lab's %s, with its fog on line %u: ", own_.label,
                              text_.lineOf(text_.amountBody()))
                           .get();
    line += curveInfo(fog.curve).choice.label;
    if (colour_) line += format(", colour %06x", colour_->hex).get();
    if (found_.background) line += format(", background %06x", found_.background->hex).get();
    return line + said_ + ".";
  }

  const OwnText& text_;
  const OwnExport& own_;
  std::vector<std::string> messages_;
  OwnSettings settings_;
  ImportedFog found_;
  Quirks quirks_;
  OwnStep step_ = OwnStep::None;
  std::optional<Colour> colour_;  // if it could be read
  std::string said_;              // the end of the summary
};

}  // namespace

const OwnExport* ownExportIn(const OwnText& text) {
  const std::string_view body = text.amountBody();
  if (body.empty()) return nullptr;
  for (const OwnExport& own : kOwnExports) {
    if (text.has(own.mark)) return &own;
  }
  // A shader may have no colour. Other people have a fogAmount(viewPosition) too.
  return contains(body, "lab_") || text.has("fogPremultiplied(") ? &kOwnExports.back() : nullptr;
}

Import readOwnFog(const OwnText& text, const OwnExport& own, Project project) {
  return OwnReader(text, own, project).read();
}

}  // namespace foglab
