#include "settings/import_edit.h"

#include <algorithm>
#include <glm/geometric.hpp>
#include <memory>

#include "fog/curves.h"
#include "settings/faults.h"
#include "settings/window_depth.h"
#include "text/format.h"
#include "text/parse.h"
#include "world/daylight.h"

namespace foglab {
namespace {

void holdToLimits(Key key, float& value, bool isRead, Messages& messages) {
  const Setting& row = setting(key);
  const auto held = static_cast<float>(std::clamp<double>(value, row.limits.min, row.limits.max));
  if (held != value && isRead) {
    messages.emplace_back(format("%s: the lab cannot draw %g, so it is set to %g.", row.key,
                                 static_cast<double>(value), static_cast<double>(held))
                              .get());
  }
  value = held == 0 ? 0 : held;
}

void takeFog(Settings& settings, const ImportedFog& found, Messages& messages) {
  const Fog before = settings.fog;
  Fog& fog = settings.fog = found.fog;
  if (!uses(fog, UsesHeight)) {
    fog.falloff = before.falloff;
    fog.base = before.base;
  }
  fog.skyAffect = found.skyAffect;
  holdToLimits(Key::Near, fog.near, uses(fog, UsesRange), messages);
  holdToLimits(Key::Far, fog.far, uses(fog, UsesRange), messages);
  holdToLimits(Key::Density, fog.density, uses(fog, UsesDensity), messages);
  for (const auto& [key, number] : {std::pair{Key::Amount, &fog.amount},
                                    {Key::Exponent, &fog.exponent},
                                    {Key::Falloff, &fog.falloff},
                                    {Key::Base, &fog.base},
                                    {Key::Start, &fog.start},
                                    {Key::Ease, &fog.ease},
                                    {Key::Opacity, &fog.opacity},
                                    {Key::Glow, &fog.glow},
                                    {Key::SkyAffect, &fog.skyAffect}}) {
    holdToLimits(key, *number, true, messages);
  }
  settings.windowFog.reset();
  settings.background = found.background;
  settings.dither = found.dither.value_or(settings.dither);
}

void takeProject(Settings& settings, const ImportedFog& found, Messages& messages) {
  settings.engine = found.engine;
  Project& project = settings.project = found.project;
  holdToLimits(Key::Exposure, project.exposure, true, messages);
  if (project.white) holdToLimits(Key::White, *project.white, true, messages);
  if (found.sky == ImportedSky::Clear) settings.sky = Sky::Clear;
  if (found.sky == ImportedSky::Horizon) settings.sky = Sky::Horizon;
  if (found.sky == ImportedSky::Full) settings.sky = Sky::Full;
  Clip& clip = settings.clip;
  clip = {found.clipNear.value_or(clip.near), found.clipFar.value_or(clip.far)};
  holdToLimits(Key::ClipNear, clip.near, true, messages);
  holdToLimits(Key::ClipFar, clip.far, true, messages);
  if (clip.far > clip.near) return;
  if (found.clipNear) clip.far = 2 * clip.near;
  if (!found.clipNear) clip.near = clip.far / 2;
  if (found.clipNear && found.clipFar) {
    messages.emplace_back("The camera's far plane is not beyond its near one, so it is moved out.");
  }
}

// The page's sun follows the hour.
void takeSun(Settings& settings, glm::vec3 toSun, Colour colour, Messages& messages) {
  const auto missAt = [&](float hour) {
    const Daylight light = daylightAt(hour);
    return glm::distance(light.toSun, glm::normalize(toSun)) +
           glm::distance(toEightBits(light.sunColour), toRgb(colour)) / 10;
  };
  const Span hours = setting(Key::Hour).limits;
  float least = missAt(settings.hour);
  for (auto step = static_cast<int>(hours.min * 100); step <= hours.max * 100; ++step) {
    const float hour = static_cast<float>(step) / 100;
    if (missAt(hour) >= least) continue;
    least = missAt(hour);
    settings.hour = hour;
  }
  if (least > 0.01F) messages.emplace_back("No Hour has quite this sun, so the closest is shown.");
}

// Fog with a sky needs a scene with one, and a background needs one without. The visitor's level
// stays, since their fog is meant for it.
bool changeScene(Settings& settings, ImportedSky sky) {
  if (settings.scene == Scene::Own) return false;
  const bool hasSky = sky != ImportedSky::None;
  if (sky == ImportedSky::Unsaid || hasSky == sceneInfo(settings.scene).outdoors) return false;
  const auto visit = std::make_unique<Visit>(Visit{.now{settings}});
  enterScene(*visit, hasSky ? Scene::Valley : Scene::Row, 2);
  settings = visit->now.settings;
  return true;
}

Replace importEdit(const Place& now, const ImportedFog& found, Messages& messages) {
  Settings settings = now.settings;
  settings.lesson.reset();
  // The last import's clip planes are neither the visitor's nor this project's.
  if (now.imported) settings.clip = {};
  if (settings.scene == Scene::Own && (found.sky == ImportedSky::None || found.background)) {
    messages.emplace_back(kLevelHasSky);
  }
  const bool isNewScene = changeScene(settings, found.sky);
  takeFog(settings, found, messages);
  takeProject(settings, found, messages);
  if (found.toSun) takeSun(settings, *found.toSun, found.sunColour, messages);
  Fog& fog = settings.fog;
  ImportNotes notes{.hasClipNear = found.clipNear.has_value(),
                    .hasClipFar = found.clipFar.has_value(),
                    .leftOut = found.leftOut,
                    .curveWhenOn = fog.curve,
                    .givenFar = fog.far};
  fog.far = std::max(fog.far, fog.near);
  // Under Z-buffer the numbers were in window depth.
  const FogNumbers numbers{fog.near, fog.far, fog.density, fog.start};
  const bool byWindow = byWindowDepth(settings);

  Settings asked = settings;
  asked.lesson = now.settings.lesson;
  asked.scene = now.settings.scene;
  if (isNewScene) asked.fogFollowsLight = false;
  dropLackedToneMap(settings);
  settings.fogFollowsLight = false;
  if (isBuiltIn(settings.engine, settings.project) && sceneInfo(settings.scene).outdoors) {
    settings.sky = Sky::Clear;
  }
  if (byWindow) {
    setFogNumbers(asked, numbers);
    setFogNumbers(settings, numbers);
  } else {
    fitWorldToImport(settings, notes);
  }
  if (found.state == ImportedSwitch::Off || found.state == ImportedSwitch::NeverOn) {
    asked.fog.curve = fog.curve = Curve::Off;
  }
  const std::string line = sayChanges("The import also", asked, settings);
  keepBackgroundGiven(settings);
  notes.faults = findFaults({settings, {}, notes}, found);
  return {.settings = settings,
          .view = isNewScene ? Replace::View::Framed : Replace::View::Kept,
          .line = line,
          .isNewFog = true,
          .imported = notes};
}

// One word that sets something. Code has spaces, or else no key of ours.
bool isLink(std::string_view text) {
  if (text.find_first_of(" \t\r\n") != std::string_view::npos) return false;
  const std::string_view fragment = text.substr(text.find('#') + 1);
  return fragment.starts_with("v=") || !readPairs(text.substr(text.find('?') + 1)).empty() ||
         !readPairs(fragment).empty();
}

Messages headedBy(const char* first, const Messages& rest) {
  Messages all{first};
  for (const std::string& message : rest) all.push_back(message);
  return all;
}

}  // namespace

Messages applyImport(Editor& editor, Import result, std::string_view start) {
  Messages& messages = result.messages;
  if (result.found) {
    editor.apply(importEdit(editor.place(), *result.found, messages));
    return messages;
  }
  if (!messages.empty()) return headedBy("No fog was read, so nothing has changed.", messages);
  const std::string_view link = withoutPunctuation(start);
  if (!isLink(link)) {
    return {
        "Found no fog in that text, so nothing has changed. The lab reads three.js, Babylon.js, "
        "PlayCanvas, Godot, Unity, OpenGL, and its own code and links."};
  }
  // An address, or what the page itself wrote, is the whole state.
  const bool isWhole = link.starts_with("v=") || link.find_first_of("?#") < link.find('=');
  return headedBy("Read a Fog Lab link.",
                  editor.openLink(link, isWhole ? Unnamed::Reset : Unnamed::Keep));
}

}  // namespace foglab
