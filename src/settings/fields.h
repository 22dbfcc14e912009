#pragma once

// How a row of the table reaches its field and its choices.

#include <type_traits>

#include "settings/setting.h"

namespace foglab {

template <typename T>
double toNumber(T value) {
  return static_cast<double>(value);
}
inline double toNumber(Colour colour) { return colour.hex; }
template <typename T>
double toNumber(const std::optional<T>& value) {
  return value ? toNumber(*value) : kUnset;
}

template <typename T>
void assign(T& field, double value) {
  if constexpr (std::is_enum_v<T>) {
    field = static_cast<T>(static_cast<int>(value));
  } else {
    field = static_cast<T>(value);
  }
}
inline void assign(Colour& field, double value) { field.hex = static_cast<std::uint32_t>(value); }
template <typename T>
void assign(std::optional<T>& field, double value) {
  if (value == kUnset) {
    field.reset();
  } else {
    assign(field.emplace(), value);
  }
}

#define FIELD(member)                                              \
  Field {                                                          \
    [](const Settings& s) { return toNumber(s.member); },          \
        [](Settings& s, double value) { assign(s.member, value); } \
  }

// For a function that gives rows, each with a `choice`.
template <auto table>
constexpr Choices kChoicesOf{[] { return table().size(); },
                             [](std::size_t i) -> const Choice& { return table()[i].choice; }};

template <const auto& list>
constexpr Choices kChoicesIn{[] { return list.size(); },
                             [](std::size_t i) -> const Choice& { return list[i]; }};

}  // namespace foglab
