#pragma once

#include <array>
#include <span>
#include <string_view>

#include "settings/keys.h"
#include "settings/lesson.h"
#include "settings/settings.h"
#include "text/choice.h"

namespace foglab {

enum class Kind : std::uint8_t { Number, Integer, Toggle, Choice, Colour };

// Where the panel shows a setting.
enum class Section : std::uint8_t {
  Main,
  Compare,
  Light,
  Details,
  Camera,
  Texture,
  Engine,
  None,
  Count
};

constexpr std::array kSectionTitles{"Fog",    "Compare", "Light",  "Details",
                                    "Camera", "Texture", "Engine", "Page"};
static_assert(kSectionTitles.size() == static_cast<std::size_t>(Section::Count));

// How a slider spreads its span. From Distance on, the span goes by the scene's range.
enum class Spread : std::uint8_t {
  Even,
  Log,
  Clock,
  Distance,
  LogDistance,
  LogSize,  // by the world's size alone
  Height,
  Density,
  PerRange
};

// A view of any table whose rows are, or start with, a Choice.
struct Choices {
  std::size_t (*size)() = nullptr;
  const Choice& (*at)(std::size_t) = nullptr;
};

// Every value passes through the table as a double: a number, 0 or 1, a choice's index or
// 0xRRGGBB. A choice or colour that may be left unset is then kUnset.
constexpr double kUnset = -1;

struct Field {
  double (*get)(const Settings&);
  void (*set)(Settings&, double);
};

// One row of the settings table. Links, widgets and the reference page come from it.
struct Setting {
  Key id;
  const char* key;  // in links
  const char* label;
  Section section;
  Kind kind;
  const char* help;
  Field field;
  Span limits;
  Span slider;
  Spread spread = Spread::Even;
  Choices choices;
  const Choice* unset = nullptr;
  bool (*applies)(const Settings&) = nullptr;  // null: always
  bool derived = false;                        // follows from others, so no link lists it
};

std::span<const Setting> settingsTable();
const Setting& setting(Key key);

// For keys that people write; null if there is none.
const Setting* findSetting(std::string_view key);

// Whether changing the setting would change the current picture.
bool applies(const Setting& setting, const Settings& settings);

}  // namespace foglab
