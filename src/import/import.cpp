#include "import/import.h"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/vector_relational.hpp>

#include "engines/atmosphere.h"
#include "fog/curves.h"
#include "import/own_code.h"
#include "import/set_up.h"
#include "import/shader_fog.h"
#include "import/summary.h"
#include "import/title.h"
#include "text/format.h"

namespace foglab {
namespace {

// Those of engines come first.
constexpr std::array kSyntaxes{&kTslSyntax,     &kThreeSyntax,  &kPlayCanvasSyntax, &kBabylonSyntax,
                               &kGodot3Syntax,  &kGodotSyntax,  &kUnitySyntax,      &kOpenGlSyntax,
                               &kUniformSyntax, &kForeignSyntax};
constexpr std::size_t kEngineSyntaxes = kSyntaxes.size() - 2;

struct Chosen {
  const Syntax* syntax = nullptr;
  Reading reading;
  SetUp setUp;
  bool isWhole = false;  // the text sets a whole scene up
  bool isLoose = false;  // and makes a fog that it gives to no scene
};

bool truncates(std::span<const Statement> statements) {
  return statements[0].syntax->truncates && !hasStatement(statements, Meaning::Python);
}

// Of two engines' fogs the later wins. Engines share some statements, so that at one place it is
// the engine that could read more.
Chosen readOnce(const Source& source, std::span<const std::vector<Statement>> candidates,
                Names& names) {
  Chosen best;
  std::span<const Statement> chosen;
  int fogs = 0;
  for (const std::vector<Statement>& statements : candidates) {
    const Syntax& syntax = *statements[0].syntax;
    if (best.reading.evidence > Evidence::Numbers &&
        std::string_view(best.syntax->engine) == syntax.engine) {
      continue;
    }
    names.setIntegerDivision(truncates(statements));
    Reading reading = readFog(source, syntax, statements, names);
    if (reading.evidence == Evidence::Fog) ++fogs;
    if (reading.evidence > best.reading.evidence ||
        (reading.evidence == best.reading.evidence && reading.start > best.reading.start)) {
      best = {&syntax, std::move(reading)};
      chosen = statements;
    }
  }
  if (fogs > 1) best.reading.laterLine = std::max(best.reading.laterLine, best.reading.line);
  if (best.reading.evidence > Evidence::Unreadable) {
    names.setIntegerDivision(truncates(chosen));
    best.setUp = readSetUp(source, *best.syntax, chosen, best.reading, names);
    best.isWhole = hasStatement(chosen, Meaning::Whole);
    best.isLoose =
        best.isWhole && best.syntax == &kThreeSyntax && !hasStatement(chosen, Meaning::Attached);
  }
  return best;
}

Chosen readBest(const Source& source, std::span<const Syntax* const> syntaxes,
                std::span<const Statement> statements) {
  std::vector<std::vector<Statement>> candidates;
  for (const Syntax* syntax : syntaxes) {
    candidates.push_back(statementsOf(source, *syntax, statements));
    if (candidates.back().empty()) candidates.pop_back();
  }
  Names names(source);
  Chosen best;
  do {
    best = readOnce(source, candidates, names);
  } while (names.search());
  return best;
}

// Code often switches its fog off again, for an overlay or a menu, so that only counts by itself.
ImportedSwitch stateOf(const Chosen& chosen) {
  const Reading& reading = chosen.reading;
  if (chosen.isLoose) return ImportedSwitch::Unsaid;
  if (reading.isOn || chosen.syntax == &kUniformSyntax) return ImportedSwitch::On;
  if (reading.offLine != 0) return ImportedSwitch::Off;
  const Meaning switcher = chosen.syntax->hasSwitch ? Meaning::Enabled : Meaning::Mode;
  const bool mayBeOn = (reading.tried & Reading::bitOf(switcher)) != 0;
  return chosen.isWhole && !mayBeOn ? ImportedSwitch::NeverOn : ImportedSwitch::Unsaid;
}

// The first of the engine's modes that reads the numbers that the text gives.
Curve likeliestCurve(const Syntax& syntax, const Reading& reading) {
  const bool isRanged = reading.has(Meaning::Near) || reading.has(Meaning::Far);
  for (const auto& [names, curve] : syntax.modes) {
    if (curve != Curve::Off && uses({.curve = curve}, UsesRange) == isRanged) return curve;
  }
  return Curve::Linear;
}

// False if the uniforms that were read are not enough for a fog.
bool settleShader(const Source& source, Reading& reading) {
  const ShaderFog shader = findShaderFog(source);
  Fog& fog = reading.fog;
  fog.curve = shader.curve.value_or(likeliestCurve(kUniformSyntax, reading));
  fog.metric = shader.metric.value_or(Metric::Depth);
  if (shader.curve) reading.given |= Reading::bitOf(Meaning::Mode);
  if (!shader.curve || !shader.metric) {
    reading.messages.push_back(std::string("The shader's formula was not found, so ") +
                               (shader.curve    ? "fog by depth is"
                                : shader.metric ? "the curve is"
                                                : "the curve and fog by depth are") +
                               " assumed, as in WebGL Fundamentals.");
  }
  return uses(fog, UsesRange)
             ? reading.has(Meaning::Near) && reading.has(Meaning::Far)
             : reading.has(Meaning::Density) && (shader.curve || reading.has(Meaning::Colour));
}

void settleNumbers(Chosen& chosen, ImportedFog& found) {
  const Syntax& syntax = *chosen.syntax;
  Reading& reading = chosen.reading;
  Fog& fog = found.fog = reading.fog;
  if (fog.curve == Curve::Off) fog.curve = likeliestCurve(syntax, reading);
  if (!reading.has(Meaning::Mode) && !uses(fog, UsesRange) && !reading.isResource() &&
      reading.has(Meaning::Far) && !reading.has(Meaning::Density)) {
    reading.messages.emplace_back(
        "The text sets where the fog ends, but no mode, and the default mode does not use that.");
  }
  if (engineInfo(found.engine).shapesRange && uses(fog, UsesRange)) {
    fog.opacity = fog.density;
    fog.density = kGodotSyntax.density;
  } else {
    fog.ease = 1;
  }
  if (syntax.farPlane > 0 && uses(fog, UsesRange) && fog.far <= 0) {
    // Godot 4 does so as the end is set.
    if (&syntax == &kGodotSyntax && fog.far < fog.near) {
      fog.near = fog.far;
      reading.given |= Reading::bitOf(Meaning::Near);
    }
    if (!chosen.setUp.clipFar) reading.given &= ~Reading::bitOf(Meaning::Far);
    fog.far = chosen.setUp.clipFar.value_or(syntax.farPlane);
    reading.messages.emplace_back(
        chosen.setUp.clipFar
            ? "An end of 0 means the camera's far plane."
            : format("An end of 0 means the camera's far plane, %g by default: set Far to yours.",
                     static_cast<double>(fog.far))
                  .get());
  }
}

void settleProject(const Chosen& chosen, ImportedFog& found) {
  const SetUp& setUp = chosen.setUp;
  Project& project = found.project;
  if (chosen.reading.isResource()) project = {.post = project.post};
  project.code = FogCode::BuiltIn;
  project.tonemap = setUp.tonemap.value_or(project.tonemap);
  project.post = setUp.post.value_or(project.post);
  if (setUp.exposure) project.exposure = std::clamp(*setUp.exposure, 0.01F, 100.0F);
  if (setUp.white) project.white = std::clamp(*setUp.white, 0.01F, 100.0F);
  if (setUp.variant) found.engine = engineNamed(*setUp.variant);
  found.clipNear = setUp.clipNear;
  found.clipFar = setUp.clipFar;
  found.skyAffect = std::clamp(chosen.reading.skyAffect, 0.0F, 1.0F);
  if (setUp.backdrop) {
    constexpr std::array kSkies{ImportedSky::None, ImportedSky::Clear, ImportedSky::Full};
    found.sky = kSkies[static_cast<std::size_t>(*setUp.backdrop)];
  }
}

void settleColours(Chosen& chosen, ImportedFog& found) {
  Reading& reading = chosen.reading;
  if (reading.energy != 1) {
    reading.colour = toStored(toLight(reading.colour) * reading.energy);
  }
  const glm::vec3 held = glm::clamp(reading.colour, 0.0F, 1.0F);
  found.fog.colour = toColour(held);
  if (glm::any(glm::greaterThan(glm::abs(held - reading.colour), glm::vec3(0.002F)))) {
    reading.messages.emplace_back("The colour goes outside 0 to 1, so it is clipped.");
    reading.leaveOut(reading.energy > 1 ? "fog_light_energy" : "colour outside 0 to 1");
  }
  if (!chosen.setUp.background) return;

  const bool isDrawn = found.state == ImportedSwitch::On || found.state == ImportedSwitch::Unsaid;
  glm::vec3 background = glm::clamp(*chosen.setUp.background, 0.0F, 100.0F);
  const EngineInfo& engine = engineInfo(found.engine);
  const bool post = found.project.post && engine.postLabel != nullptr;
  if (post && !chosen.syntax->linearChannels) background = toStored(background, engine.encoding);
  if (found.skyAffect > 0 && isDrawn) {
    background = toStored(glm::mix(toLight(background), toLight(held), found.skyAffect));
  }
  const Atmosphere followsFog{.fog = asDrawnBy(found.engine, found.fog, found.project),
                              .colour = held};
  const Colour given = toColour(glm::min(background, 1.0F));
  if (given != toColour(clearColourOf(followsFog)) || !isDrawn) found.background = given;
}

Import settle(const Source& source, Chosen& chosen, Engine previewed, Project project) {
  // Engines that differ only in their material share a syntax, and then the previewed one stays.
  const Engine engine = engineNamed(chosen.syntax->engine);
  ImportedFog found{.engine = areVariants(engine, previewed) ? previewed : engine,
                    .state = stateOf(chosen),
                    .project = project};
  settleNumbers(chosen, found);
  settleProject(chosen, found);
  readTitle(source, found);
  settleColours(chosen, found);
  const Reading& reading = chosen.reading;
  const Syntax& syntax = *chosen.syntax;
  found.isEnginesDefault = reading.fog.near == syntax.near && reading.fog.far == syntax.far &&
                           reading.fog.density == syntax.density &&
                           found.fog.colour == toColour(syntax.colour);
  found.hasUnknowns = chosen.setUp.hasRivals;
  for (const Meaning what :
       {Meaning::Mode, Meaning::Near, Meaning::Far, Meaning::Density, Meaning::Colour}) {
    found.hasUnknowns |= (reading.tried & Reading::bitOf(what)) != 0 && !reading.has(what);
  }
  reading.leftOut.copy(found.leftOut.data(), found.leftOut.size() - 1);

  Import result{found, {summarise(syntax, reading, chosen.setUp, found)}};
  if (syntax.note != nullptr) result.messages.emplace_back(syntax.note);
  if (reading.laterLine != 0) {
    result.messages.emplace_back(
        format("The text sets its fog more than once. The later wins, from line %u.",
               reading.laterLine)
            .get());
  }
  return result;
}

// Why a text with no fog to read may seem to have some.
std::optional<std::string> nearMiss(const Source& source, std::span<const Statement> statements,
                                    bool isForeign) {
  for (const Statement& it : statements) {
    const Meaning meaning = it.pattern->meaning;
    const bool setsFog =
        meaning <= Meaning::Colour && it.last.hash == '=' && it.pattern->options.owner == nullptr;
    if (isForeign ? meaning != Meaning::Foreign : !setsFog) continue;
    const std::string place = cite(source, it.start, it.last.end, it.last.line);
    if (!isForeign) {
      return "Found " + place + ", but not the statement that makes the fog or tells its engine.";
    }
    return place + " looks like fog for " + it.pattern->options.implied +
           ", which the lab does not draw.";
  }
  return std::nullopt;
}

void addMessages(Import& result, const Chosen& chosen) {
  std::vector<std::string> messages;
  for (const auto* list : {&chosen.reading.messages, &chosen.setUp.messages}) {
    for (const std::string& message : *list) {
      if (std::count(messages.begin(), messages.end(), message) == 0) messages.push_back(message);
    }
  }
  constexpr std::size_t kMostMessages = 6;
  for (std::size_t i = 0; i < messages.size() && i <= kMostMessages; ++i) {
    result.messages.emplace_back(i < kMostMessages
                                     ? messages[i].c_str()
                                     : format("And %zu more.", messages.size() - i).get());
  }
}

}  // namespace

Import importFog(const Source& source, Engine previewed, Project project) {
  if (source.slice(0, 8000).find('\0') != std::string::npos) {
    return {.messages = {"That is binary data, and fog is read only from text."}};
  }
  if (Import own = importOwnCode(source, project); !own.messages.empty()) return own;
  const std::vector<Statement> statements = findStatements(source, kSyntaxes);
  Chosen best = readBest(source, std::span(kSyntaxes).first(kEngineSyntaxes), statements);
  if (best.reading.evidence < Evidence::SwitchedOff) {
    if (auto foreign = nearMiss(source, statements, true)) return {.messages = {*foreign}};
  }
  if (best.reading.evidence == Evidence::None) {
    best = readBest(source, std::span(kSyntaxes).subspan(kEngineSyntaxes, 1), statements);
    if (best.reading.evidence > Evidence::Unreadable && !settleShader(source, best.reading)) {
      best = {};
    }
  }

  Import result;
  if (best.reading.evidence > Evidence::Unreadable) {
    result = settle(source, best, previewed, project);
  } else if (best.reading.evidence == Evidence::None) {
    if (auto miss = nearMiss(source, statements, false)) result.messages = {*miss};
    return result;
  }
  addMessages(result, best);
  return result;
}

}  // namespace foglab
