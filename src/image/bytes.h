#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace foglab {

// Reads a file that cannot be trusted: whatever lies past its end reads as zero or as empty.
// Offsets have 64 bits, so that adding lengths from the file cannot wrap around in WebAssembly.
struct Bytes {
  std::string_view data;
  bool bigEndian = false;

  [[nodiscard]] bool holds(std::uint64_t at, std::uint64_t count) const {
    return at <= data.size() && count <= data.size() - at;
  }
  [[nodiscard]] std::string_view slice(std::uint64_t at, std::uint64_t count) const {
    if (!holds(at, count)) return {};
    return data.substr(static_cast<std::size_t>(at), static_cast<std::size_t>(count));
  }
  [[nodiscard]] bool matches(std::uint64_t at, std::string_view text) const {
    return slice(at, text.size()) == text;
  }

  [[nodiscard]] std::uint64_t u8(std::uint64_t at) const {
    return at < data.size() ? static_cast<std::uint8_t>(data[static_cast<std::size_t>(at)]) : 0;
  }
  [[nodiscard]] std::uint64_t u16(std::uint64_t at) const { return join(u8(at), u8(at + 1), 8); }
  [[nodiscard]] std::uint64_t u32(std::uint64_t at) const { return join(u16(at), u16(at + 2), 16); }
  [[nodiscard]] std::uint64_t u64(std::uint64_t at) const { return join(u32(at), u32(at + 4), 32); }

  [[nodiscard]] std::uint64_t join(std::uint64_t first, std::uint64_t second, int bits) const {
    return bigEndian ? first << bits | second : second << bits | first;
  }
};

inline bool isOneOf(std::uint64_t value, std::initializer_list<std::uint64_t> choices) {
  return std::find(choices.begin(), choices.end(), value) != choices.end();
}

}  // namespace foglab
