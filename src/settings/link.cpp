#include "settings/link.h"

#include <algorithm>
#include <utility>

#include "settings/fields.h"
#include "settings/looks.h"
#include "settings/presentation.h"
#include "settings/window_depth.h"
#include "text/format.h"
#include "text/parse.h"

namespace foglab {
namespace {

constexpr auto kNone = std::string_view::npos;

struct Pair {
  std::string key;  // normalised
  std::string_view value;
  bool inQuery = false;
};
using Pairs = std::vector<Pair>;

std::string_view withoutAddress(std::string_view text) {
  const std::size_t start = text.find_first_of("?#=");
  const std::string_view before = text.substr(0, start);
  // An address may lack its scheme, but no key has a dot or a slash.
  const bool endsAtQueryOrFragment = start != kNone && text[start] != '=';
  if (before.find("://") != kNone ||
      (endsAtQueryOrFragment && before.find_first_of("./") != kNone)) {
    text.remove_prefix(before.size());
  }
  return text;
}

std::string_view withoutOpening(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(" \t\r\n?#"), text.size()));
}

std::string keyOf(std::string_view pair) {
  std::string key = normalise(pair.substr(0, pair.find('=')));
  while (key.starts_with("amp;")) key = normalise(key.substr(4));
  return key;
}

// A # ends a pair where a query meets its fragment, but not where it starts a colour.
std::size_t pairLength(std::string_view text) {
  const std::string_view pair = text.substr(0, text.find('&'));
  std::size_t hash = pair.find('#');
  const std::string before = normalise(pair.substr(0, hash));
  // As in fog=#fff, fog='#fff' and fog=Color("#fff").
  const auto marks = std::count_if(before.begin(), before.end(),
                                   [](char c) { return c == '\'' || c == '"' || c == '`'; });
  const bool startsValue =
      before.ends_with('=') || marks == 1 || before.ends_with("“") || before.ends_with("‘");
  if (hash != kNone && startsValue && findSetting(keyOf(pair)) != nullptr) {
    hash = pair.find('#', hash + 1);
  }
  return std::min(hash, pair.size());
}

const Pair* find(const Pairs& pairs, std::string_view key) {
  const auto last =
      std::find_if(pairs.rbegin(), pairs.rend(), [&](const Pair& pair) { return pair.key == key; });
  return last == pairs.rend() ? nullptr : &*last;
}

Pairs split(std::string_view text) {
  const std::string_view opening = text.substr(0, text.size() - withoutOpening(text).size());
  bool inQuery = opening.find('?') != kNone && opening.find('#') == kNone;
  text.remove_prefix(opening.size());
  Pairs pairs;
  while (!text.empty()) {
    const std::string_view pair = text.substr(0, pairLength(text));
    const bool endsQuery = text.substr(pair.size()).starts_with('#');
    text.remove_prefix(std::min(pair.size() + 1, text.size()));
    const std::size_t equals = pair.find('=');
    const std::string key = keyOf(pair);
    const std::string_view value = equals == kNone ? "" : pair.substr(equals + 1);
    if (!key.empty() || !normalise(value).empty()) pairs.push_back({key, value, inQuery});
    inQuery = inQuery && !endsQuery;
  }
  return pairs;
}

void checkVersion(std::string_view text, Messages& messages) {
  const std::string clean = normalise(text);
  const auto version = parseNumber(clean);
  if (!version || *version < 1) {
    messages.push_back("v: cannot read " + quote(clean) + ", so the link is read as version 1.");
  } else if (*version > kLinkVersion) {
    messages.push_back("v: this link is of a newer version, " + quote(clean) +
                       ". It is read as far as this page understands it.");
  }
}

bool isKnown(const Pair& pair) {
  return pair.key == "v" || pair.key == "look" || pair.key == "level" ||
         findSetting(pair.key) != nullptr;
}

// Sites add keys of their own to the query of a link that is shared through them.
void reportUnknownKeys(const Pairs& pairs, Messages& messages) {
  for (const Pair& pair : pairs) {
    if (!isKnown(pair) && !pair.inQuery && find(pairs, pair.key) == &pair) {
      messages.push_back(quote(pair.key) + " is not a setting, so it is ignored.");
    }
  }
}

void reportLackedToneMap(const Settings& settings, const Pairs& pairs, Messages& messages) {
  const EngineInfo& engine = engineInfo(settings.engine);
  if (settings.engine == Engine::None ||
      toneMapperOf(engine, settings.project.tonemap) != nullptr ||
      (find(pairs, setting(Key::Tonemap).key) == nullptr &&
       find(pairs, setting(Key::Engine).key) == nullptr)) {
    return;
  }
  Messages names;
  for (const ToneMapper& mapper : engine.toneMappers) {
    names.emplace_back(toneMapChoice(mapper.id).name);
  }
  messages.push_back(format("tonemap: %s has no %s, so none is drawn. It has ", engine.name,
                            toneMapChoice(settings.project.tonemap).name)
                         .get() +
                     listOf(names, " and ") + ".");
}

// The fog's numbers are in the unit that the other keys decide, and derived ones go by all.
enum class Round : std::uint8_t { Plain, FogNumbers, Derived };

Round roundOf(const Setting& row) {
  if (row.derived) return Round::Derived;
  return isFogNumber(row.id) ? Round::FogNumbers : Round::Plain;
}

// An unreadable value falls back to the one in `previous`.
void applyPairs(Settings& settings, const Pairs& pairs, const Settings& previous,
                Messages& messages) {
  const auto applyRound = [&](Round round) {
    for (const Setting& row : settingsTable()) {
      const Pair* pair = roundOf(row) == round ? find(pairs, row.key) : nullptr;
      if (pair == nullptr) continue;
      if (const auto value = readValue(row, pair->value, messages)) {
        row.field.set(settings, *value);
        // An `opacity` of the link's own comes later in the table, and so wins.
        if (const auto opacity = readOpacity(row, pair->value)) {
          setting(Key::Opacity).field.set(settings, *opacity);
        }
      } else if (!row.derived) {
        row.field.set(settings, row.field.get(previous));
      }
    }
  };
  const Settings before = settings;
  applyRound(Round::Plain);
  if (settings.clip.far <= settings.clip.near) {
    settings.clip.far = settings.clip.near * 2;
    messages.push_back("clip-far: it must be more than clip-near, so it is set to " +
                       writeValue(setting(Key::ClipFar), settings) + ".");
  }
  followClipPlanes(settings, before);
  // A link is literal: a number that it does not name keeps its digits, even in another unit.
  setFogNumbers(settings, fogNumbers(before));
  applyRound(Round::FogNumbers);
  if (const FogNumbers numbers = fogNumbers(settings); numbers.far < numbers.near) {
    setting(Key::Far).field.set(settings, numbers.near);
    messages.push_back("far: it cannot be less than near, so it is set to " +
                       writeValue(setting(Key::Far), settings) + ".");
  }
  applyRound(Round::Derived);
}

bool setUpNamedLesson(Settings& settings, const Pairs& pairs) {
  const Setting& row = setting(Key::Lesson);
  const Pair* pair = find(pairs, row.key);
  Messages reportedLater;
  const auto value = pair != nullptr ? readValue(row, pair->value, reportedLater) : std::nullopt;
  if (!value || *value == kUnset) return false;
  setUpLesson(settings, static_cast<Lesson>(static_cast<int>(*value)));
  return true;
}

bool setUpNamedLook(Settings& settings, const Pairs& pairs, Messages& messages) {
  static constexpr Setting kLook{.key = "look", .kind = Kind::Choice, .choices = kChoicesOf<looks>};
  const Pair* pair = find(pairs, kLook.key);
  const auto value = pair != nullptr ? readValue(kLook, pair->value, messages) : std::nullopt;
  if (!value) return false;
  setUpLook(settings, looks()[static_cast<std::size_t>(*value)]);
  return true;
}

std::string write(const Settings& settings, bool everything) {
  std::string link = format("v=%d", kLinkVersion).get();
  for (const Setting& row : settingsTable()) {
    if (!row.derived && (everything || row.field.get(settings) != row.field.get({}))) {
      link.append("&").append(row.key).append("=").append(writeValue(row, settings));
    }
  }
  return link;
}

}  // namespace

LinkResult applyLink(Settings& settings, std::string_view text, Unnamed unnamed) {
  text = withoutAddress(text);
  const std::string_view body = withoutOpening(text);
  const auto characters =
      std::count_if(body.begin(), body.end(), [](char c) { return (c & 0xC0) != 0x80; });
  if (static_cast<std::size_t>(characters) > kLongestLink) {
    return {.messages = {"This link is too long (over 8,192 characters), so it was not opened."}};
  }

  const Pairs pairs = split(text);
  const Pair* version = find(pairs, "v");
  LinkResult result{
      .namesSettings = std::any_of(pairs.begin(), pairs.end(), isKnown),
      .setsView = version != nullptr || find(pairs, setting(Key::Fov).key) != nullptr};
  if (const Pair* level = find(pairs, "level")) result.level = percentDecode(level->value);
  Settings previous = settings;
  if (unnamed == Unnamed::Reset) settings = {};
  if (version != nullptr) {
    checkVersion(version->value, result.messages);
  } else {
    result.startsAfresh = setUpNamedLesson(settings, pairs);
  }
  if (setUpNamedLook(settings, pairs, result.messages)) result.startsAfresh = true;
  if (result.startsAfresh) previous = settings;
  applyPairs(settings, pairs, previous, result.messages);
  reportUnknownKeys(pairs, result.messages);
  reportLackedToneMap(settings, pairs, result.messages);
  // The page writes the numbers of every curve, and means nothing by those that are not read.
  const bool isWritten = find(pairs, setting(Key::Far).key) != nullptr &&
                         find(pairs, setting(Key::Density).key) != nullptr && version != nullptr;
  for (const Setting& row : settingsTable()) {
    if (!isWritten && find(pairs, row.key) != nullptr && hintFor(row.id, settings) != nullptr) {
      result.unread = row.id;
    }
  }
  return result;
}

std::vector<Assignment> readPairs(std::string_view text) {
  std::vector<Assignment> assignments;
  Messages unused;
  for (const Pair& pair : split(text)) {
    const Setting* row = findSetting(pair.key);
    const auto value = row != nullptr ? readValue(*row, pair.value, unused) : std::nullopt;
    if (value) assignments.push_back({row, *value});
  }
  return assignments;
}

void setUpLesson(Settings& settings, Lesson lesson) {
  const Settings before = std::exchange(settings, lessonInfo(lesson).settings);
  settings.lesson = lesson;
  settings.paused = before.paused;
  settings.ui = before.ui;
  if (before.texture == CubeTexture::Own) settings.texture = CubeTexture::Own;
  // Numbers that are given in window depth decide those in scene units.
  if (const auto numbers = std::exchange(settings.windowFog, {})) setFogNumbers(settings, *numbers);
}

std::string writeLink(const Settings& settings) { return write(settings, false); }

std::string writeFullLink(const Settings& settings) { return write(settings, true); }

}  // namespace foglab
