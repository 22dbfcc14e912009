#include "settings/editor.h"

#include <algorithm>

#include "fog/curves.h"
#include "import/import.h"
#include "settings/engine_pick.h"
#include "settings/presentation.h"
#include "settings/world_size.h"
#include "text/format.h"
#include "text/parse.h"

namespace foglab {
namespace {

void holdToLimits(Fog& fog, Messages& messages) {
  const auto hold = [&](Key key, float& value, bool isRead, double least) {
    const Setting& row = setting(key);
    const auto held = static_cast<float>(
        std::clamp<double>(value, std::max(row.limits.min, least), row.limits.max));
    if (held != value && isRead) {
      messages.emplace_back(format("%s: the lab cannot draw %g, so it is set to %g.", row.key,
                                   static_cast<double>(value), static_cast<double>(held))
                                .get());
    }
    value = held == 0 ? 0 : held;
  };
  const bool ranged = uses(fog, UsesRange);
  hold(Key::Near, fog.near, ranged, -1e30);
  hold(Key::Far, fog.far, ranged, fog.near);
  hold(Key::Density, fog.density, uses(fog, UsesDensity), 0);
  hold(Key::Ease, fog.ease, true, 0);
  hold(Key::Opacity, fog.opacity, true, 0);
  hold(Key::Glow, fog.glow, true, 0);
}

Replace importEdit(Settings settings, const ImportedFog& found, Messages& messages) {
  const Fog before = settings.fog;
  Fog& fog = settings.fog = found.fog;
  if (!found.knowsCurve) fog.curve = before.curve;
  holdToLimits(fog, messages);
  fog.falloff = before.falloff;
  fog.base = before.base;
  settings.windowFog.reset();
  settings.background = found.background;
  settings.engine = found.engine;
  const Settings asked = settings;
  settings.lesson.reset();
  settings.project = found.project;
  dropLackedToneMap(settings);
  settings.fogFollowsLight = false;
  if (fog.curve != Curve::Off) settings = withNewWorldFitted(settings);
  const std::string line = sayChanges("The import also", asked, settings);
  keepBackgroundGiven(settings);
  return {.settings = settings, .line = line, .isImported = true};
}

// One word that sets something. Code has spaces, or else no key of ours.
bool isLink(std::string_view text) {
  if (text.find_first_of(" \t\r\n") != std::string_view::npos) return false;
  const std::string_view fragment = text.substr(text.find('#') + 1);
  return fragment.starts_with("v=") || !readPairs(text.substr(text.find('?') + 1)).empty() ||
         !readPairs(fragment).empty();
}

}  // namespace

Messages importText(Editor& editor, const Source& source) {
  Import result = importFog(source, editor.settings().engine, editor.settings().project);
  Messages& messages = result.messages;
  if (result.found) {
    editor.apply(importEdit(editor.settings(), *result.found, messages));
    return messages;
  }
  if (!messages.empty()) {
    messages.insert(messages.begin(), "No fog was read, so nothing has changed.");
    return messages;
  }
  const std::string start = source.slice(0, 4 * kLongestLink);
  const std::string_view link = withoutPunctuation(start);
  if (!isLink(link)) {
    return {
        "Found no fog in that text, so nothing has changed. The lab reads three.js, Babylon.js, "
        "PlayCanvas, Godot 4, Unity, OpenGL and its own links."};
  }
  // An address, or what the page itself wrote, is the whole state.
  const bool isWhole = link.starts_with("v=") || link.find_first_of("?#") < link.find('=');
  messages = editor.openLink(link, isWhole ? Unnamed::Reset : Unnamed::Keep);
  messages.insert(messages.begin(), "Read a Fog Lab link.");
  return messages;
}

}  // namespace foglab
