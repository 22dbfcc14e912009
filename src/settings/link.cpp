#include "settings/link.h"

#include <algorithm>
#include <cmath>

#include "lessons/lessons.h"
#include "text/format.h"
#include "text/parse.h"

namespace foglab {
namespace {

constexpr auto kNone = std::string_view::npos;

struct Pair {
  std::string key;  // normalised
  std::string_view value;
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
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n?#"), text.size()));
  return text;
}

// A # ends a pair where a query meets its fragment, but not where it starts a colour.
std::size_t pairLength(std::string_view text) {
  const std::string_view pair = text.substr(0, text.find('&'));
  std::size_t hash = pair.find('#');
  if (hash != kNone && normalise(pair.substr(0, hash)).ends_with('=')) {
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
  Pairs pairs;
  while (!text.empty()) {
    const std::string_view pair = text.substr(0, pairLength(text));
    text.remove_prefix(std::min(pair.size() + 1, text.size()));
    const std::size_t equals = pair.find('=');
    std::string key = normalise(pair.substr(0, equals));
    while (key.starts_with("amp;")) key = normalise(key.substr(4));
    const std::string_view value = equals == kNone ? "" : pair.substr(equals + 1);
    if (!key.empty() || !normalise(value).empty()) pairs.push_back({key, value});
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

void reportUnknownKeys(const Pairs& pairs, Messages& messages) {
  for (const Pair& pair : pairs) {
    if (pair.key != "v" && findSetting(pair.key) == nullptr && find(pairs, pair.key) == &pair) {
      messages.push_back(quote(pair.key) + " is not a setting, so it is ignored.");
    }
  }
}

// An unreadable value falls back to the one in `previous`.
void applyPairs(Settings& settings, const Pairs& pairs, const Settings& previous,
                Messages& messages) {
  // A derived setting is converted by way of the others, so they go first.
  for (const bool derived : {false, true}) {
    for (const Setting& row : settingsTable()) {
      const Pair* pair = row.derived == derived ? find(pairs, row.key) : nullptr;
      if (pair == nullptr) continue;
      if (const auto value = readValue(row, pair->value, messages)) {
        row.field.set(settings, *value);
      } else if (!derived) {
        row.field.set(settings, row.field.get(previous));
      }
    }
  }
}

bool setUpLesson(Settings& settings, const Pairs& pairs) {
  const Pair* pair = find(pairs, "lesson");
  Messages reportedLater;
  const auto value =
      pair != nullptr ? readValue(setting("lesson"), pair->value, reportedLater) : std::nullopt;
  if (!value || *value == kUnset) return false;
  const Settings before = settings;
  settings = {.paused = before.paused, .ui = before.ui};
  if (before.texture == CubeTexture::Own) settings.texture = CubeTexture::Own;
  applyPairs(settings, split(lessons()[static_cast<std::size_t>(*value)].link), before,
             reportedLater);
  return true;
}

void orderRanges(Settings& settings, Messages& messages) {
  if (settings.fog.far < settings.fog.near) {
    settings.fog.far = settings.fog.near;
    messages.push_back("far: it cannot be less than near, so it is set to " +
                       writeValue(setting("far"), settings) + ".");
  }
  if (settings.clip.far <= settings.clip.near) {
    settings.clip.far = settings.clip.near * 2;
    messages.push_back("clip-far: it must be more than clip-near, so it is set to " +
                       writeValue(setting("clip-far"), settings) + ".");
  }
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
  const auto characters =
      std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
  if (static_cast<std::size_t>(characters) > kLongestLink) {
    return {.messages = {"This link is too long (over 8,192 characters), so it was not opened."}};
  }

  LinkResult result;
  const Pairs pairs = split(text);
  Settings previous = settings;
  if (unnamed == Unnamed::Reset) settings = {};
  if (const Pair* version = find(pairs, "v")) {
    checkVersion(version->value, result.messages);
  } else if (setUpLesson(settings, pairs)) {
    previous = settings;
    result.wantsFraming = find(pairs, "fov") == nullptr;
  }
  applyPairs(settings, pairs, previous, result.messages);
  reportUnknownKeys(pairs, result.messages);
  orderRanges(settings, result.messages);
  return result;
}

std::string writeLink(const Settings& settings) { return write(settings, false); }

std::string writeFullLink(const Settings& settings) { return write(settings, true); }

}  // namespace foglab
