#pragma once

// Ways to pick one of several values. Each returns the value picked in this pass, and names its
// buttons "key=name".

#include "ui/widgets.h"

namespace foglab {

struct Option {
  const Choice* choice = nullptr;
  const char* label = nullptr;
  double value = 0;
  const char* heading = nullptr;  // starts a group in a list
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

// Side by side to the end of the line, which ImGui has no widget for. Those that do not fit go
// into a combo in the last place.
std::optional<double> segmented(Ui& ui, const char* key, std::span<const Option> options,
                                double chosen);

// As buttons that wrap.
std::optional<double> chips(Ui& ui, const char* key, std::span<const Option> options,
                            double chosen);

// As the rows of an open combo or popup.
std::optional<double> listOptions(Ui& ui, const char* key, std::span<const Option> options,
                                  double chosen);

}  // namespace foglab
