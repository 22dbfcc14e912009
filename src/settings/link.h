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
  bool wantsFraming = false;  // a lesson set the scene up: see frameScene
};

// Reads a query string, a fragment, both together or a whole URL. The settings stay valid.
LinkResult applyLink(Settings& settings, std::string_view text, Unnamed unnamed = Unnamed::Keep);

// The version, then the settings that differ from their defaults.
std::string writeLink(const Settings& settings);

// The version, then every setting.
std::string writeFullLink(const Settings& settings);

}  // namespace foglab
