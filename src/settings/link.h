#pragma once

#include <string>
#include <string_view>

#include "settings/values.h"

namespace foglab {

constexpr int kLinkVersion = 1;
constexpr std::size_t kLongestLink = 8192;

// What becomes of the settings that a link does not name.
enum class Unnamed : std::uint8_t { Keep, Reset };

struct LinkResult {
  Messages messages;
  bool namesSettings = false;
  bool setsView = false;      // the field of view, by name or, with a version, by leaving it out
  bool startsAfresh = false;  // from the settings of a lesson or a look
  std::optional<std::string> level;  // the name of the file that it was made on
  std::optional<Key> unread;         // named, not read by the curve, and worth a hint
};

// Reads a query string, a fragment, both together or a whole URL. The settings stay valid.
LinkResult applyLink(Settings& settings, std::string_view text, Unnamed unnamed = Unnamed::Keep);

struct Assignment {
  const Setting* row;
  double value;
};

// The pairs of link text that can be read, in their order.
std::vector<Assignment> readPairs(std::string_view text);

// The lesson's own settings. Pause, the panel and a visitor's image stay.
void setUpLesson(Settings& settings, Lesson lesson);

// The version, then the settings that differ from their defaults.
std::string writeLink(const Settings& settings);

// The version, then every setting.
std::string writeFullLink(const Settings& settings);

}  // namespace foglab
