#pragma once

#include <array>
#include <cstddef>

namespace foglab {

// One value of a setting that has named values.
struct Choice {
  const char* name;   // in links
  const char* label;  // in the panel
  const char* help;
};

// For a static_assert beside each table that an enum indexes: the rows' ids are all of the enum's
// values before Count, in order.
template <typename Row, std::size_t size>
constexpr bool followsEnum(const std::array<Row, size>& rows) {
  for (std::size_t i = 0; i < size; ++i) {
    if (static_cast<std::size_t>(rows[i].id) != i) return false;
  }
  return size == static_cast<std::size_t>(decltype(Row::id)::Count);
}

}  // namespace foglab
