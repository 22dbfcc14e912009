#pragma once

// Three ways to pick one of several values. Each returns the value picked in this pass, and names
// its buttons "key=name".

#include "ui/widgets.h"

namespace foglab {

struct Option {
  const Choice* choice = nullptr;
  const char* label = nullptr;
  double value = 0;
  const char* heading = nullptr;  // starts a group in a menu
};

// A list that needs no heap.
struct Options {
  std::array<Option, 40> store;
  std::size_t total = 0;

  void add(const Option& option) { store.at(total++) = option; }
  [[nodiscard]] std::span<const Option> all() const { return {store.data(), total}; }
};

// The choices of a setting that are on offer.
Options optionsOf(const Setting& setting, const Settings& settings);

// Side by side; those that do not fit go into a menu behind the last segment.
std::optional<double> segmented(Ui& ui, const char* key, Rect rect, std::span<const Option> options,
                                double chosen);

// As buttons that wrap.
std::optional<double> chips(Ui& ui, const char* key, Column& column,
                            std::span<const Option> options, double chosen);

// As a list by `anchor`, which opens when `open` is true.
std::optional<double> menu(Ui& ui, const char* key, Rect anchor, bool open,
                           std::span<const Option> options, double chosen);

}  // namespace foglab
