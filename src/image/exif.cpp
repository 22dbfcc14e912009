#include "image/exif.h"

#include "image/bytes.h"

namespace foglab {
namespace {

constexpr std::uint64_t kOrientationTag = 0x0112;
constexpr std::uint64_t kShortType = 3;
constexpr std::uint64_t kLongType = 4;
constexpr std::uint64_t kEntrySize = 12;

Orientation fromCode(std::uint64_t code) {
  return {.mirrorX = code == 2 || code == 3 || code == 7 || code == 8,
          .mirrorY = code == 3 || code == 4 || code == 6 || code == 7,
          .transpose = code >= 5 && code <= 8};
}

}  // namespace

Orientation exifOrientation(std::string_view exif) {
  const Bytes bytes{exif, exif.starts_with("MM")};
  if ((!bytes.bigEndian && !exif.starts_with("II")) || bytes.u16(2) != 42) return {};

  // Only the first directory counts: the next one describes the thumbnail.
  const std::uint64_t directory = bytes.u32(4);
  std::uint64_t entry = directory + 2;
  for (auto left = bytes.u16(directory); left > 0 && bytes.holds(entry, kEntrySize); --left) {
    if (bytes.u16(entry) == kOrientationTag) {
      const std::uint64_t type = bytes.u16(entry + 2);
      if (type == kShortType) return fromCode(bytes.u16(entry + 8));
      if (type == kLongType) return fromCode(bytes.u32(entry + 8));
    }
    entry += kEntrySize;
  }
  return {};
}

}  // namespace foglab
