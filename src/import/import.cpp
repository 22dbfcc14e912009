#include "import/import.h"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/vector_relational.hpp>

#include "engines/atmosphere.h"
#include "fog/curves.h"
#include "import/own_code.h"
#include "import/reading.h"
#include "import/title.h"
#include "text/format.h"

namespace foglab {
namespace {

struct Chosen {
  const Syntax* syntax = nullptr;
  Reading reading;
};

// Of two engines' fogs the later wins. Engines share some statements, so that at one place it is
// the engine that could read more.
Chosen readAll(const Source& source, std::span<const Syntax* const> syntaxes,
               std::span<const Statement> statements, Names& names) {
  Chosen best;
  int fogs = 0;
  for (const Syntax* syntax : syntaxes) {
    const bool named = std::any_of(statements.begin(), statements.end(), [&](const Statement& it) {
      return it.syntax == syntax && it.pattern->namesEngine;
    });
    if (!named) continue;
    Reading reading = readStatements(source, *syntax, statements, names);
    if (reading.evidence == Evidence::Fog) ++fogs;
    if (reading.evidence > best.reading.evidence ||
        (reading.evidence == best.reading.evidence && reading.start > best.reading.start)) {
      best = {syntax, std::move(reading)};
    }
  }
  if (fogs > 1) best.reading.laterLine = std::max(best.reading.laterLine, best.reading.line);
  return best;
}

// Engines that differ only in their material share a syntax, and then the previewed one stays.
Engine engineWith(const Syntax* syntax, Engine previewed) {
  if (engineInfo(previewed).syntax == syntax) return previewed;
  const auto hasIt = [&](const EngineInfo& engine) { return engine.syntax == syntax; };
  return idOf(*std::find_if(engines().begin(), engines().end(), hasIt));
}

void settleColours(Reading& reading, const Syntax& syntax, ImportedFog& found) {
  if (reading.energy != 1) {
    reading.colour = toStored(toLight(reading.colour) * reading.energy);
  }
  const glm::vec3 held = glm::clamp(reading.colour, 0.0F, 1.0F);
  found.fog.colour = toColour(held);
  if (glm::any(glm::greaterThan(glm::abs(held - reading.colour), glm::vec3(0.002F)))) {
    reading.messages.emplace_back("The colour goes outside 0 to 1, so it is clipped.");
  }
  if (!reading.background) return;

  glm::vec3 background = glm::clamp(*reading.background, 0.0F, 100.0F);
  const EngineInfo& engine = engineInfo(found.engine);
  const bool post = found.project.post && engine.postLabel != nullptr;
  if (post && !syntax.linearChannels) background = toStored(background, engine.encoding);
  if (syntax.fogsBackground && found.fog.curve != Curve::Off) {
    const float share = std::clamp(reading.backgroundFog, 0.0F, 1.0F);
    background = toStored(glm::mix(toLight(background), toLight(held), share));
  }
  const Atmosphere followsFog{.fog = asDrawnBy(found.engine, found.fog, found.project),
                              .colour = held};
  const Colour given = toColour(glm::min(background, 1.0F));
  if (given != toColour(clearColourOf(followsFog)) || found.fog.curve == Curve::Off) {
    found.background = given;
  }
}

// Code often switches its fog off again, for an overlay or a menu, so that only counts by itself.
bool isOff(const Reading& reading, const Syntax& syntax) {
  if (reading.has(Meaning::On)) return false;
  if (syntax.hasSwitch) return reading.offLine != 0 || reading.inSceneFile;
  return reading.offLine != 0 && (!reading.has(Meaning::Mode) || reading.has(Meaning::Off));
}

std::string summary(const Reading& reading, const Syntax& syntax, const ImportedFog& found) {
  const bool isOpenGl = found.engine == Engine::None;
  const EngineInfo& engine = engineInfo(found.engine);
  const Fog& fog = found.fog;
  std::string line =
      format("Read %s fog from line %u: ", isOpenGl ? "OpenGL" : engine.choice.label, reading.line)
          .get();
  const auto add = [&](const char* name, const ShortText& value, Meaning meaning) {
    line.append(", ").append(name).append(" ").append(value.get());
    if (!reading.has(meaning)) line += " (default)";
  };
  if (fog.curve == Curve::Off && found.knowsCurve) {
    return line + (reading.offLine != 0 ? "it is switched off, so none is drawn."
                                        : "nothing switches it on, so none is drawn.");
  }
  line += found.knowsCurve ? curveInfo(fog.curve).choice.label : "the curve as it was";
  if (found.knowsCurve && !reading.has(Meaning::Mode)) line += " (default)";
  if (uses(fog, UsesRange) || !found.knowsCurve) {
    add("near", formatNumber(fog.near, 6), Meaning::Near);
    add("far", formatNumber(fog.far, 6), Meaning::Far);
  }
  if (!uses(fog, UsesRange)) add("density", formatNumber(fog.density, 6), Meaning::Density);
  if (fog.ease != 1) add("ease", formatNumber(fog.ease, 6), Meaning::Ease);
  if (fog.opacity != 1) add("opacity", formatNumber(fog.opacity, 6), Meaning::Density);
  if (fog.glow != 0) add("sun glow", formatNumber(fog.glow, 6), Meaning::Glow);
  add("colour", format("%06x", fog.colour.hex), Meaning::Colour);
  if (found.background) line += format(", background %06x", found.background->hex).get();
  if (reading.offLine != 0) line += format("; line %u switches it off", reading.offLine).get();
  if (syntax.hasSwitch && !reading.has(Meaning::On)) line += "; shown as if switched on";
  return line + ".";
}

Import settle(const Source& source, ImportedFog found, const Syntax& syntax, Reading& reading) {
  Fog& fog = found.fog = reading.fog;
  if (engineInfo(found.engine).shapesRange && uses(fog, UsesRange)) {
    fog.opacity = fog.density;
    fog.density = syntax.density;
  } else {
    fog.ease = 1;
  }
  if (isOff(reading, syntax)) {
    fog.curve = Curve::Off;
  } else if (fog.curve == Curve::Off) {
    found.knowsCurve =
        (reading.tried & Reading::bitOf(Meaning::Mode)) == 0 && !syntax.linearChannels;
  }
  if (syntax.farPlane > 0 && uses(fog, UsesRange) && fog.far <= 0) {
    fog.near = std::min(fog.near, fog.far);  // Godot does so as the end is set
    fog.far = syntax.farPlane;
    reading.messages.emplace_back(
        format("An end of 0 means the camera's far plane, %g by default: set Far to yours.",
               static_cast<double>(fog.far))
            .get());
  }
  found.project.code = FogCode::BuiltIn;
  readTitle(source, found);
  settleColours(reading, syntax, found);

  Import result{found, {summary(reading, syntax, found)}};
  if (reading.laterLine != 0) {
    result.messages.emplace_back(
        format("The text sets its fog more than once. The later wins, from line %u.",
               reading.laterLine)
            .get());
  }
  return result;
}

// Only a suggestion, since the code that names these may never run.
void suggestTicks(Import& result, const Syntax& syntax, std::span<const Statement> statements) {
  if (!result.found) return;
  const ImportedFog& found = *result.found;
  const auto suggest = [&](Meaning sign, bool ticked, const char* label) {
    const bool seen = std::any_of(statements.begin(), statements.end(), [&](const Statement& it) {
      return it.syntax == &syntax && it.pattern->meaning == sign;
    });
    if (seen && !ticked) {
      result.messages[0] += format(" It seems to use %s: tick that.", label).get();
    }
  };
  const EngineInfo& engine = engineInfo(found.engine);
  suggest(Meaning::Post, found.project.post, engine.postLabel);
  suggest(Meaning::Aces, found.project.tonemap == ToneMap::Aces, "ACES tone mapping");
}

}  // namespace

Import importFog(const Source& source, Engine previewed, Project project) {
  if (source.slice(0, 8000).find('\0') != std::string::npos) {
    return {.messages = {"That is binary data, and fog is read only from text."}};
  }
  if (Import own = importOwnCode(source, project); !own.messages.empty()) return own;
  std::vector<const Syntax*> syntaxes;
  for (const EngineInfo& engine : engines()) {
    if (engineWith(engine.syntax, Engine::None) == idOf(engine)) syntaxes.push_back(engine.syntax);
  }
  const std::vector<Statement> statements = findStatements(source, syntaxes);
  Names names(source);
  Chosen best;
  do {
    best = readAll(source, syntaxes, statements, names);
  } while (names.search());

  Reading& reading = best.reading;
  const bool hasValues = reading.has(Meaning::Near) || reading.has(Meaning::Far) ||
                         reading.has(Meaning::Density) || reading.has(Meaning::Colour);
  Import result;
  if (reading.evidence > Evidence::Unreadable ||
      (reading.evidence != Evidence::None && hasValues)) {
    const Engine engine = engineWith(best.syntax, previewed);
    result = settle(source, {.engine = engine, .project = project}, *best.syntax, reading);
    suggestTicks(result, *best.syntax, statements);
  } else if (reading.evidence == Evidence::None) {
    for (const Statement& statement : statements) {
      if (statement.pattern->meaning > Meaning::Colour || statement.last.hash != '=') continue;
      reading.messages = {"Found " +
                          cite(source, statement.start, statement.last.end, statement.last.line) +
                          ", but not the statement that makes the fog or sets its mode."};
    }
  }
  constexpr std::size_t kMostMessages = 6;
  for (std::size_t i = 0; i < reading.messages.size() && i <= kMostMessages; ++i) {
    result.messages.emplace_back(i < kMostMessages
                                     ? reading.messages[i].c_str()
                                     : format("And %zu more.", reading.messages.size() - i).get());
  }
  return result;
}

}  // namespace foglab
