#pragma once

#include <optional>
#include <string>
#include <vector>

#include "settings/setting.h"

namespace foglab {

using Messages = std::vector<std::string>;

// Reads one setting's value from typed text. Unreadable text gives none, and a number past the
// limits is clamped; both add a message that names the key.
std::optional<double> readValue(const Setting& setting, std::string_view text, Messages& messages);

// The opacity that the fog's colour brings with it, as cce6ff80 does.
std::optional<double> readOpacity(const Setting& setting, std::string_view text);

// The shortest text that reads back as the same value.
std::string writeValue(const Setting& setting, const Settings& settings);

// What the setting accepts, in words: "a number from 0 to 1".
std::string describeValues(const Setting& setting);

// A choice by value, which may be kUnset.
const Choice& choiceAt(const Setting& setting, double value);

}  // namespace foglab
