#include "settings/faults.h"

#include <algorithm>

#include "engines/atmosphere.h"
#include "fit/fit.h"
#include "settings/panes.h"
#include "settings/window_depth.h"
#include "text/format.h"

namespace foglab {
namespace {

constexpr unsigned bitOf(Fault fault) { return 1U << static_cast<unsigned>(fault); }

// Thin fog is a choice, so faults go by the curve alone.
DrawnFog fullFog(const Settings& settings) {
  DrawnFog fog = paneFog(settings, 0);
  fog.opacity = 1;
  return fog;
}

bool growsWithLength(const Settings& settings) {
  return uses(settings.fog, UsesMetric) && !byWindowDepth(settings);
}

std::string reversed(const Settings& settings, const ImportNotes& notes) {
  const Fog& fog = settings.fog;
  if (!uses(fog, UsesRange) || notes.givenFar >= fog.near || fog.far != fog.near) return {};
  return format("Near (%s) and far (%s) are the wrong way round.", formatNumber(fog.near, 6).get(),
                formatNumber(notes.givenFar, 6).get())
      .get();
}

std::string opaque(const Settings& settings, const ImportNotes& notes) {
  // A world may be tiny, so only the project's own camera can make a whole unit too short.
  const float shortest = std::max({0.1F, notes.hasClipNear ? settings.clip.near : 0,
                                   notes.hasClipFar ? std::min(settings.clip.far / 200, 1.0F) : 0});
  const float reach = distanceOfAmount(fullFog(settings), 0.98F, 2 * shortest);
  const bool isTinyWorld = notes.hasClipFar && settings.clip.far < 20 * reach;
  if (!growsWithLength(settings) || reach > shortest || isTinyWorld) return {};
  if (reach < 0.001F) return "The fog is opaque from the camera on.";
  return format("The fog is opaque after only %s units.", formatNumber(reach, 2).get()).get();
}

float amountAtFarPlane(const Settings& settings) {
  return fogAmount(fullFog(settings), {settings.clip.far});
}

std::string absent(const Settings& settings, const ImportNotes& notes) {
  const Fog& fog = settings.fog;
  if (!growsWithLength(settings)) return {};
  if (fog.opacity == 0 || (uses(fog, UsesDensity) && fog.density == 0)) {
    return "The density is 0, so there is no fog.";
  }
  if (!notes.hasClipFar || amountAtFarPlane(settings) > 0.05F) return {};
  return format("There is hardly any fog before your camera's far plane, at %s.",
                formatNumber(settings.clip.far, 6).get())
      .get();
}

std::string farPlane(const Settings& settings, const ImportNotes& notes) {
  const float amount = amountAtFarPlane(settings);
  if (!growsWithLength(settings) || !notes.hasClipFar || amount > 0.9F || amount <= 0.05F) {
    return {};
  }
  return format("Your far plane cuts things off at %s, where the fog hides only %.0f%% of them.",
                formatNumber(settings.clip.far, 6).get(), static_cast<double>(100 * amount))
      .get();
}

std::string background(const Settings& settings, const ImportNotes& /*notes*/) {
  if (!settings.background || sceneInfo(settings.scene).outdoors || !growsWithLength(settings)) {
    return {};
  }
  Atmosphere drawn{.fog = paneFog(settings, 0)};
  giveBackground(drawn, toRgb(*settings.background));
  const glm::vec3 fog = colourOnScreen(drawn.fog, toRgb(settings.fog.colour));
  if (levelsApart(fog, drawn.background) <= 3) return {};
  if (settings.background == settings.fog.colour) {
    return "Tone mapping changes the fog but not the background, so far things stand out.";
  }
  return format("The background (%06x) differs from the fog (%06x), so far things stand out.",
                settings.background->hex, settings.fog.colour.hex)
      .get();
}

std::string leftOff(const Settings& settings, const ImportNotes& /*notes*/) {
  return settings.fog.curve == Curve::Off ? "The fog is set, but never switched on." : "";
}

std::string notSwitchedOnHere(const Settings& /*settings*/, const ImportNotes& /*notes*/) {
  return "The fog is set, but never switched on in this text.";
}

struct FaultInfo {
  Fault id;
  std::string (*find)(const Settings& settings, const ImportNotes& notes);  // its line, or none
  const char* cure;
  const char* lesson;
};

constexpr auto kFaultTable = std::to_array<FaultInfo>({
    {Fault::LeftOff, leftOff, "Switch it on", "mix"},
    {Fault::Reversed, reversed, "Swap them", "depth"},
    {Fault::Opaque, opaque, "Thin it", "exp2"},
    {Fault::Absent, absent, "Thicken it", "exp2"},
    {Fault::FarPlane, farPlane, "End the fog there", "curves"},
    {Fault::Background, background, "Match it", "background"},
    {Fault::NotSwitchedOnHere, notSwitchedOnHere, "Get code that does", "mix"},
});
static_assert(followsEnum(kFaultTable));

// So that it is opaque from this length on.
void endFogAt(Settings& settings, float length, bool keepsNear) {
  Fog& fog = settings.fog;
  if (fog.opacity == 0) fog.opacity = 1;
  if (uses(fog, UsesRange)) {
    fog.near = keepsNear && fog.near < length / 2 ? fog.near : length / 10;
    fog.far = length;
    return;
  }
  fog.start = std::min(fog.start, length / 2);
  fog.density = 1;
  const float reach = distanceOfAmount(fullFog(settings), 0.995F, 1e6F) - fog.start;
  fog.density = static_cast<float>(std::min(roundTo(reach / (length - fog.start), 3), 100.0));
}

}  // namespace

unsigned findFaults(const Place& place, const ImportedFog& found) {
  // Faults that only show once the fog is on count too.
  Settings on = place.settings;
  on.fog.curve = place.imported->curveWhenOn;
  unsigned faults = 0;
  for (const FaultInfo& info : kFaultTable) {
    if (!info.find(on, *place.imported).empty()) faults |= bitOf(info.id);
  }
  faults &= ~bitOf(Fault::LeftOff);
  // A value that only stands in for the project's is nothing to blame.
  if (found.hasUnknowns) faults &= bitOf(Fault::NotSwitchedOnHere);
  if (found.leftOut[0] != '\0') faults &= ~(bitOf(Fault::Absent) | bitOf(Fault::FarPlane));
  if (found.state != ImportedSwitch::Unsaid) faults &= ~bitOf(Fault::NotSwitchedOnHere);
  const bool isLeftOff = found.state == ImportedSwitch::NeverOn ||
                         (found.state == ImportedSwitch::Off && !found.isEnginesDefault);
  return isLeftOff && on.fog.curve != Curve::Off ? faults | bitOf(Fault::LeftOff) : faults;
}

std::vector<Diagnosis> diagnose(const Place& place) {
  std::vector<Diagnosis> all;
  for (const FaultInfo& info : kFaultTable) {
    if (!place.imported || (place.imported->faults & bitOf(info.id)) == 0) continue;
    const Settings& settings = place.settings;
    const std::string line = info.find(settings, *place.imported);
    const bool isByToneMapping =
        info.id == Fault::Background && settings.background == settings.fog.colour;
    if (line.empty() || all.size() == 2) continue;
    all.push_back({info.id, line, info.cure, isByToneMapping ? "tonemap" : info.lesson});
  }
  return all;
}

Settings cured(const Place& place, Fault fault) {
  Settings settings = place.settings;
  const ImportNotes notes = place.imported.value_or(ImportNotes{});
  if (fault == Fault::LeftOff) {
    settings.fog.curve = notes.curveWhenOn;
  } else if (fault == Fault::Background) {
    settings.background.reset();
  } else if (fault == Fault::Reversed) {
    settings.fog.near = notes.givenFar;
    fitWorldToImport(settings, notes);
  } else if (fault != Fault::NotSwitchedOnHere) {
    endFogAt(settings, notes.hasClipFar ? std::min(settings.clip.far, 1e5F) : 100,
             fault == Fault::FarPlane);
    if (fault != Fault::FarPlane) fitWorldToImport(settings, notes);
  }
  return settings;
}

}  // namespace foglab
