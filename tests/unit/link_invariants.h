#pragma once

// What must hold after any link text. The unit tests and the link fuzzer share it.

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <string>

#include "settings/link.h"
#include "settings/window_depth.h"

namespace foglab {

inline bool isWithinLimits(const Setting& row, double value) {
  if (row.unset != nullptr && value == kUnset) return true;
  if (row.kind == Kind::Choice) {
    return value >= 0 && value < static_cast<double>(row.choices.size());
  }
  if (row.kind == Kind::Colour) return value >= 0 && value <= 0xFFFFFF;
  // Most fields are floats, which round their limits too.
  const auto rounded = static_cast<float>(value);
  return rounded >= static_cast<float>(row.limits.min) &&
         rounded <= static_cast<float>(row.limits.max);
}

// Well-formed UTF-8 without control characters, by the C library's judgement.
inline bool isPrintable(const std::string& text) {
  static const bool hasUtf8 = std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr ||
                              std::setlocale(LC_CTYPE, "en_US.UTF-8") != nullptr;
  if (!hasUtf8) std::abort();
  for (std::size_t at = 0; at < text.size();) {
    wchar_t character = 0;
    const int length = std::mbtowc(&character, &text[at], text.size() - at);
    if (length <= 0 || character < ' ' || character == 0x7F || character > 0x10FFFF) return false;
    at += length;
  }
  return true;
}

// A link carries the fog's numbers in the one unit that is drawn, so the other may differ.
inline bool haveSameValues(const Settings& a, const Settings& b) {
  if (!byWindowDepth(a) && !a.windowFog && !b.windowFog) return a == b;
  return std::all_of(settingsTable().begin(), settingsTable().end(),
                     [&](const Setting& row) { return row.field.get(a) == row.field.get(b); });
}

// Applies the text, and says what is wrong afterwards. Empty means nothing.
inline std::string faultAfterLink(Settings& settings, std::string_view text, Unnamed unnamed) {
  for (const std::string& message : applyLink(settings, text, unnamed).messages) {
    if (!isPrintable(message)) return "a message cannot be shown: " + message;
  }
  for (const Setting& row : settingsTable()) {
    if (!row.derived && !isWithinLimits(row, row.field.get(settings))) {
      return std::string(row.key) + " is past its limits";
    }
  }
  if (settings.fog.far < settings.fog.near ||
      fogNumbers(settings).far < fogNumbers(settings).near) {
    return "far is less than near";
  }
  if (settings.clip.far <= settings.clip.near) return "the clip planes are out of order";

  const std::string link = writeLink(settings);
  Settings copy;
  // A link stays literal, so it may go on naming a tone mapper that its engine lacks.
  const bool lacksToneMap =
      settings.engine != Engine::None &&
      toneMapperOf(engineInfo(settings.engine), settings.project.tonemap) == nullptr;
  if (applyLink(copy, link).messages.size() != (lacksToneMap ? 1U : 0U)) {
    return "a message comes from " + link;
  }
  return haveSameValues(copy, settings) ? "" : "other settings come from " + link;
}

}  // namespace foglab
